package dev.inquest.workflow.internal.result;

import dev.inquest.core.Family;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Simulation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Result} that depends on the command. */
public sealed interface Content {
  /** Tells whether it is proved that its list lacks nothing. */
  boolean complete();

  /**
   * A symptom, with the sentences that cause it; none if it was not explained.
   *
   * @param argument the same sentences, as they are shown
   * @param minimal false if the work ended while some of them might still be left out
   * @param words the logic's own for the symptom; empty if it has none
   */
  record Explained(
      Symptom symptom,
      List<SentenceView> explanation,
      List<ArgumentLine> argument,
      boolean minimal,
      String words) {
    public Explained(Symptom symptom) {
      this(symptom, List.of(), List.of(), true, "");
    }

    /** Returns the suspects of the explanation. Symptoms with the same ones show one fault. */
    public Set<SentenceView> fault() {
      return explanation.stream()
          .filter(SentenceView::suspect)
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }
  }

  /** The suspects that stand in most explanations: each in {@code count} of {@code among}. */
  record Shared(List<SentenceView> sentences, int count, int among) {}

  /** A suspect, and the conflict for which a diagnosis needs it. */
  record Reason(SentenceView sentence, Explained conflict) {}

  /** How the fault shows, roots first. */
  record Symptoms(
      List<Explained> items, boolean complete, Unentailed unentailed, Checklist checklist)
      implements Content {
    public Symptoms(List<Explained> items, boolean complete, Unentailed unentailed) {
      this(items, complete, unentailed, Checklist.NONE);
    }

    public Symptoms listing(Checklist checked) {
      return new Symptoms(items, complete, unentailed, checked);
    }

    public Symptoms(List<Explained> items, boolean complete) {
      this(items, complete, Unentailed.NONE);
    }

    public String noun() {
      return SentenceView.nounOf(items.stream().flatMap(item -> item.fault().stream()));
    }

    /** Moves the failed expectations from the items to their own list. */
    Symptoms with(Unentailed found) {
      return new Symptoms(
          items.stream()
              .filter(item -> !item.symptom().kind().equals(Symptom.MISSING_ENTAILMENT))
              .toList(),
          complete,
          found);
    }

    /** Returns the roots that have no explanation, or else the other symptoms that have none. */
    public List<Explained> unexplained(boolean roots) {
      return items.stream()
          .filter(item -> item.explanation().isEmpty() && item.symptom().root() == roots)
          .toList();
    }

    /** Returns the explained symptoms, in one list for each fault. */
    public List<List<Explained>> faults() {
      return List.copyOf(
          items.stream()
              .filter(item -> !item.explanation().isEmpty())
              .collect(
                  Collectors.groupingBy(Explained::fault, LinkedHashMap::new, Collectors.toList()))
              .values());
    }

    /** Is empty if no suspect has a part in two minimal explanations. */
    public Optional<Shared> shared() {
      List<List<Explained>> faults =
          faults().stream().filter(same -> same.get(0).minimal()).toList();
      Map<SentenceView, Integer> counts = new LinkedHashMap<>();
      faults.forEach(same -> same.get(0).fault().forEach(s -> counts.merge(s, 1, Integer::sum)));
      int most = counts.values().stream().max(Integer::compare).orElse(0);
      counts.values().removeIf(count -> count < most);
      return most < 2
          ? Optional.empty()
          : Optional.of(new Shared(List.copyOf(counts.keySet()), most, faults.size()));
    }
  }

  /**
   * Minimal conflicts.
   *
   * @param unfinished the conflict that was being made minimal when the work ended, if any
   */
  record Conflicts(
      List<List<SentenceView>> items,
      boolean complete,
      List<SentenceView> unfinished,
      List<FaultView> faults)
      implements Content {
    public String noun() {
      return SentenceView.nounOf(items.stream().flatMap(List::stream));
    }
  }

  /**
   * Minimal diagnoses, most probable first.
   *
   * @param ranked whether none left out is more probable
   * @param weighed whether answers may be slips, and so rule none out; a probability is then a
   *     chance among all diagnoses
   * @param faults the separate faults, if several are known to be all
   */
  record Diagnoses(
      List<DiagnosisView> items,
      boolean complete,
      boolean ranked,
      boolean weighed,
      List<FaultView> faults)
      implements Content {
    public Diagnoses(List<DiagnosisView> items, boolean complete, boolean ranked) {
      this(items, complete, ranked, false, List.of());
    }

    Diagnoses with(boolean weighing, List<FaultView> separate) {
      return new Diagnoses(items, complete, ranked, weighing, separate);
    }

    public String noun() {
      return SentenceView.nounOf(items.stream().flatMap(item -> item.sentences().stream()));
    }
  }

  /**
   * Where an inquiry stands.
   *
   * @param query the question to answer, if there is one
   * @param found the diagnosis at which the goal was reached, if it was
   * @param questions how many were answered or skipped so far
   * @param setAside the numbers, from 1, of the answers that are outvoted
   */
  record Standing(
      Diagnoses leading,
      @Nullable QueryView query,
      @Nullable DiagnosisView found,
      int questions,
      List<Integer> setAside)
      implements Content {
    public static final Standing NOWHERE =
        new Standing(new Diagnoses(List.of(), false, false), null, null, 0, List.of());

    /** Returns the positions of the answers that are outvoted, if they are weighed. */
    public Optional<IndexSet> outvoted() {
      return leading.weighed()
          ? Optional.of(IndexSet.of(setAside.stream().mapToInt(number -> number - 1)))
          : Optional.empty();
    }

    /** Returns the chance of the first diagnosis, if answers are weighed. */
    public @Nullable Double confidence() {
      return leading.weighed() ? leading.items().get(0).probability() : null;
    }

    @Override
    public boolean complete() {
      return leading.complete();
    }
  }

  /**
   * A repair, or an attempt at one.
   *
   * @param solution of the repaired model, where its logic has one to show
   * @param left how the fault still shows without the removed sentences
   * @param loss null if it was not counted
   * @param output the file or folder that was written, if one was
   */
  record Change(
      List<SentenceView> removed,
      List<Replaced> replaced,
      List<SentenceView> added,
      @Nullable Loss loss,
      Map<String, String> solution,
      Symptoms left,
      @Nullable String output,
      List<Written> files,
      @Nullable String diff)
      implements Content {
    public static final Change NOTHING =
        new Change(
            List.of(),
            List.of(),
            List.of(),
            null,
            Map.of(),
            new Symptoms(List.of(), false),
            null,
            List.of(),
            null);

    /** One of the removed sentences, and what takes its place. */
    public record Replaced(SentenceView old, List<String> with) {}

    /** A file that was written, and the input that it was made from. */
    public record Written(String input, String output) {}

    /** Returns the removed sentences that nothing replaces. */
    public List<SentenceView> dropped() {
      Set<String> shown =
          shownReplaced().stream().map(r -> r.old().id()).collect(Collectors.toSet());
      return removed.stream()
          .filter(
              s ->
                  !shown.contains(s.id())
                      && (s.family() == null || !shown.contains(s.family().name())))
          .toList();
    }

    /** Returns the replacements, where one that is all that remains of a rule is the rule's. */
    public List<Replaced> shownReplaced() {
      return replaced.stream().map(r -> new Replaced(ruleOrItself(r.old()), r.with())).toList();
    }

    private SentenceView ruleOrItself(SentenceView old) {
      Family rule = old.family();
      if (rule == null
          || replaced.stream().filter(r -> rule.equals(r.old().family())).count() > 1) {
        return old;
      }
      return SentenceView.folded(removed).stream()
          .filter(s -> s.id().equals(rule.name()))
          .findFirst()
          .orElse(old);
    }

    /** Tells whether the change was written or given as a diff. */
    public boolean isDelivered() {
      return output != null || diff != null;
    }

    @Override
    public boolean complete() {
      return left.complete();
    }
  }

  /** The fixes for each sentence of a diagnosis. */
  record Fixes(List<FixView.Offer> offers, boolean complete) implements Content {}

  /** One question of a simulation, its answer, and the wait for it. */
  record Round(
      List<SentenceView> sentences,
      QueryView.@Nullable Reading reading,
      String answer,
      boolean mistaken,
      boolean setAside,
      long millis) {
    /** Returns the answer, with what was wrong with it and what became of it. */
    public String remark() {
      return answer + (mistaken ? ", by mistake" : "") + (setAside ? ", set aside" : "");
    }
  }

  /** An inquiry that a program answered. */
  record Simulated(
      List<SentenceView> target,
      List<Round> rounds,
      int sentencesJudged,
      Standing end,
      Simulation.Outcome outcome)
      implements Content {
    public static final Simulated NOTHING =
        new Simulated(List.of(), List.of(), 0, Standing.NOWHERE, Simulation.Outcome.NOT_SURE);

    public long mistakes() {
      return rounds.stream().filter(Round::mistaken).count();
    }

    public String noun() {
      return SentenceView.nounOf(rounds.stream().flatMap(round -> round.sentences().stream()));
    }

    @Override
    public boolean complete() {
      return end.complete();
    }
  }
}
