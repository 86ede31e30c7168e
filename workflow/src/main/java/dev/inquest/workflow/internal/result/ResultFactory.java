package dev.inquest.workflow.internal.result;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.LoadedModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a diagnoser, and gives what it finds as a {@link Result}. */
public final class ResultFactory<S> {
  /** Why the inquiry into a device stops short. */
  public static final String NO_PROBE =
      "No question is left that tells these diagnoses apart with the wires in reach. Where probes"
          + " cannot, "
          + Option.mention("questions", "axioms")
          + " asks you to test components.";

  /** Why an inquiry that allows for slips stops short. */
  public static final String NOT_SURE =
      "Not sure: the answers do not settle which diagnosis is the fault, and no question is left"
          + " that would.";

  /** How many symptoms are explained unless the user says otherwise. */
  public static final int EXPLAINED = 3;

  private static final int SEARCHED_FOR_CAVEATS = 20;

  /** How many more symptoms may be explained because some turn out to show the same fault. */
  private static final int REPEATS = 10;

  private final Diagnoser<S> diagnoser;
  private final Views<S> views;
  private final LoadedModel<S> model;

  public ResultFactory(LoadedModel<S> model, Diagnoser<S> diagnoser) {
    this.model = model;
    this.diagnoser = diagnoser;
    views = new Views<>(diagnoser.dpi(), diagnoser.settings());
  }

  /** Lists all symptoms, and explains the roots of the first {@code explained} faults. */
  public Result<Content.Symptoms> symptoms(int explained) {
    return symptoms(explained, soFar -> {});
  }

  /**
   * Does the same, and tells of a fault's symptoms once they are known and after each explanation.
   */
  public Result<Content.Symptoms> symptoms(int explained, Consumer<Content.Symptoms> soFar) {
    return symptoms(
        explained == Diagnoser.ALL ? diagnoser.allSymptoms() : diagnoser.symptoms(),
        explained,
        soFar);
  }

  private Result<Content.Symptoms> symptoms(
      Listing<Symptom> symptoms, int explained, Consumer<Content.Symptoms> soFar) {
    List<Content.Explained> listed =
        new ArrayList<>(views.symptoms(symptoms, Map.of()).with(Unentailed.NONE).items());
    String undecided = symptoms.undecided().orElse(null);
    if (symptoms.status() == Status.FAULTY && undecided == null) {
      undecided =
          explain(
              listed,
              explained,
              () -> soFar.accept(new Content.Symptoms(List.copyOf(listed), symptoms.complete())));
    }
    Unentailed unentailed = Unentailed.of(diagnoser, views, symptoms.status(), explained);
    Result<Content.Symptoms> result =
        result(
            symptoms.status(),
            new Content.Symptoms(listed, symptoms.complete(), unentailed),
            undecided);
    ClashView clash = result.clash();
    if (clash == null || clash.symptoms().isEmpty()) {
      return result;
    }

    Content.Symptoms content = new Content.Symptoms(clash.symptoms(), false).with(unentailed);
    return new Result<>(result.status(), content, clash, result.undecided(), result.account());
  }

  /**
   * Explains every root. One symptom can hide many faults, so it goes on until none is left without
   * the suspects of those found. A symptom is then listed once for each of its faults.
   */
  public Result<Content.Symptoms> everyFault(Consumer<Content.Symptoms> soFar) {
    Checklist checklist = Checklist.of(diagnoser.dpi(), model.document().subject().line(0));
    Result<Content.Symptoms> first =
        symptoms(
            diagnoser.symptoms(), Diagnoser.ALL, known -> soFar.accept(known.listing(checklist)));
    List<Content.Explained> items = new ArrayList<>(first.content().items());
    Supplier<Content.Symptoms> content =
        () ->
            new Content.Symptoms(
                List.copyOf(items),
                first.content().complete(),
                first.content().unentailed(),
                checklist);
    String undecided = first.undecided();
    if (first.status() == Status.NO_REPAIR && undecided == null) {
      // The clash is only one of the faults among the trusted sentences.
      items.clear();
      items.addAll(views.symptoms(diagnoser.symptoms(), Map.of()).with(Unentailed.NONE).items());
      undecided = explain(items, Diagnoser.ALL, () -> {});
    }
    IndexSet blamed =
        diagnoser
            .dpi()
            .positions(
                items.stream()
                    .flatMap(item -> item.fault().stream())
                    .map(SentenceView::id)
                    .toList());
    try {
      while (undecided == null && first.status() == Status.FAULTY && !blamed.isEmpty()) {
        soFar.accept(content.get());
        Cause<S> more = diagnoser.causeWithout(blamed).orElse(null);
        if (more == null || more.explanation().suspects().isEmpty()) {
          break;
        }
        items.add(views.explained(more));
        blamed = blamed.union(more.explanation().suspects());
      }
    } catch (UndecidedException e) {
      undecided = "There may be more faults. " + e.getMessage();
    }
    return new Result<>(first.status(), content.get(), first.clash(), undecided, first.account());
  }

  /** Explains the first roots in place, and returns why it ended early, if it did. */
  private @Nullable String explain(List<Content.Explained> items, int wanted, Runnable changed) {
    changed.run();
    Set<IndexSet> faults = new HashSet<>();
    for (int i = 0; i < items.size() && faults.size() < wanted && i - REPEATS < wanted; i++) {
      Symptom symptom = items.get(i).symptom();
      if (!symptom.root()) {
        break;
      }
      try {
        Explanation<S> explanation = diagnoser.explain(symptom);
        items.set(i, views.explained(new Cause<>(symptom, explanation)));
        faults.add(explanation.suspects());
        changed.run();
      } catch (UndecidedException e) {
        items.set(
            i,
            diagnoser
                .explanationSoFar(symptom)
                .map(
                    rough ->
                        views.explained(new Cause<>(symptom, rough.explanation()), rough.minimal()))
                .orElse(items.get(i)));
        return e.getMessage();
      }
    }
    return null;
  }

  public Result<Content.Conflicts> conflicts(int count) {
    Listing<IndexSet> conflicts = diagnoser.conflicts(count);
    IndexSet unfinished =
        diagnoser
            .unfinishedConflict()
            .filter(
                core ->
                    conflicts.undecided().isPresent()
                        && conflicts.items().size() < count
                        && conflicts.items().stream().noneMatch(core::containsAll))
            .orElse(IndexSet.EMPTY);
    return result(
        conflicts.status(),
        new Content.Conflicts(
            conflicts.items().stream().map(views::suspects).toList(),
            conflicts.complete(),
            views.suspects(unfinished),
            views.faults(conflicts.complete() ? SeparateFaults.several(diagnoser) : List.of())),
        conflicts.undecided().orElse(null));
  }

  public Result<Content.Diagnoses> diagnoses(int count) {
    Listing<Diagnosis> diagnoses = diagnoser.diagnoses(count);
    List<FaultView> faults = views.faults(SeparateFaults.of(diagnoser, diagnoses));
    return result(
        diagnoses.status(),
        views.diagnoses(diagnoses).with(false, faults),
        diagnoses.undecided().orElse(null));
  }

  /** Lists up to {@code count} fixes for each of the removed suspects. */
  public Result<Content.Fixes> fixes(IndexSet removed, int count) {
    Listing<Symptom> symptoms = diagnoser.symptoms();
    Status status = symptoms.status();
    if (status != Status.FAULTY) {
      return result(
          status,
          new Content.Fixes(List.of(), status == Status.OK),
          symptoms.undecided().orElse(null));
    }
    Result.Partial<Content.Fixes> fixes = new FixOffers<>(diagnoser, removed, count).work();
    return result(status, fixes.content(), fixes.undecided());
  }

  /** Describes the step that this inquiry has come to. */
  public Result<Content.Standing> step(Step<S> step, Inquiry<S> inquiry) {
    return result(step, standing(step, inquiry));
  }

  /** Describes an inquiry that was left at a question. */
  public Result<Content.Standing> left(Step.Ask<S> ask, Inquiry<S> inquiry) {
    Content.Standing open = standing(ask, inquiry);
    return result(
        new Step.Undecided<>(ask.leading(), "The inquiry was left before its goal was reached."),
        new Content.Standing(open.leading(), null, null, open.questions(), open.setAside()));
  }

  /** Describes a finished simulation; {@code mistaken} says of each answer whether it was wrong. */
  public Result<Content.Simulated> simulation(
      IndexSet target, Simulation<S> simulation, List<Boolean> mistaken, Inquiry<S> inquiry) {
    Content.Standing end = standing(simulation.end(), inquiry);
    List<Content.Round> rounds = new ArrayList<>();
    for (Simulation.Round<S> round : simulation.rounds()) {
      rounds.add(
          new Content.Round(
              views.sentences(round.query().sentences()),
              QueryView.Reading.of(round.query()),
              switch (round.answer().kind()) {
                case YES -> "yes";
                case SKIPPED -> "skip";
                default -> "no";
              },
              mistaken.get(rounds.size()),
              end.setAside().contains(rounds.size() + 1),
              round.delay().toMillis()));
    }
    return result(
        simulation.end(),
        new Content.Simulated(
            views.suspects(target),
            rounds,
            simulation.sentencesJudged(),
            end,
            simulation.outcome(target)));
  }

  /** Describes a problem that is known to have no diagnosis. */
  public <C extends Content> Result<C> noRepair(Clash<S> clash, C content) {
    return new Result<>(
        Status.NO_REPAIR, content, clash(clash, IndexSet.EMPTY), null, account(clash.background()));
  }

  private Content.Standing standing(Step<S> step, Inquiry<S> inquiry) {
    boolean weighed = isWeighed(step, inquiry.initialDiagnoser());
    return new Content.Standing(
        views.diagnoses(step.leading()).with(weighed, List.of()),
        step instanceof Step.Ask<S> ask ? views.query(ask.query(), inquiry.knownConflicts()) : null,
        step instanceof Step.Done<S> done ? views.diagnosis(done.diagnosis()) : null,
        inquiry.answers().size(),
        Views.numbers(weighed ? inquiry.setAside() : IndexSet.EMPTY));
  }

  private static boolean isWeighed(Step<?> step, Diagnoser<?> by) {
    return by.settings().slips() > 0
        && !(step instanceof Step.Undecided)
        && !step.leading().items().isEmpty();
  }

  private <C extends Content> Result<C> result(Step<S> step, C content) {
    ClashView clash = null;
    String undecided = null;
    if (step instanceof Step.NoRepair<S> noRepair) {
      clash = clash(noRepair.clash(), noRepair.answers());
    } else if (step instanceof Step.Undecided<S> stopped) {
      undecided = stopped.reason();
    } else if (step instanceof Step.NoQuestion && isWeighed(content)) {
      undecided = NOT_SURE;
    } else if (step instanceof Step.NoQuestion) {
      undecided =
          diagnoser.dpi().probes().isEmpty()
              ? "No question is left that tells these diagnoses apart."
              : NO_PROBE;
    }
    return new Result<>(
        step.leading().status(),
        content,
        clash,
        undecided,
        account(reliedOn(step.leading().status(), undecided)));
  }

  private static boolean isWeighed(Content content) {
    return content instanceof Content.Simulated simulated
        ? isWeighed(simulated.end())
        : content instanceof Content.Standing standing && standing.leading().weighed();
  }

  /** Describes a repair, without looking for what it loses or leaves wrong. */
  public Result<Content.Change> repair(CheckedRepair<S> repair) {
    return described(repair, null, null);
  }

  private Result<Content.Change> described(
      CheckedRepair<S> repair, @Nullable Loss loss, @Nullable String diff) {
    Content.Symptoms none = new Content.Symptoms(List.of(), repair.change().complete());
    return result(
        repair.status(), change(repair, none, loss, diff), repair.undecided().orElse(null));
  }

  /**
   * Describes a repair with what it loses, or explains a fault that is left by the ids and places
   * of the input.
   */
  public Result<Content.Change> repair(CheckedRepair<S> repair, Settings settings) {
    return repair(repair, settings, null);
  }

  /** Does the same for a repair that is given as a diff. */
  public Result<Content.Change> repair(
      CheckedRepair<S> repair, Settings settings, @Nullable String diff) {
    if (repair.status() != Status.FAULTY) {
      Loss loss = repair.hasFile() ? Loss.of(diagnoser.dpi(), repair, settings).orElse(null) : null;
      return described(repair, loss, diff);
    }
    Set<Sentence<S>> gone = new HashSet<>(repair.change().removed());
    Dpi.Builder<S> rest =
        diagnoser.dpi().toBuilder().expectations(List.of()).retain(s -> !gone.contains(s));
    // Each is a suspect under the primed id of the old sentence, so that a fault names it.
    repair
        .replaced()
        .forEach(
            (id, with) -> {
              for (int i = 0; i < with.size(); i++) {
                rest.suspect(
                    Sentence.of(
                        id + "'".repeat(i + 1), with.get(i).formula(), with.get(i).source()));
              }
            });
    try (Diagnoser<S> other = Diagnoser.open(rest.build(), settings)) {
      Result<Content.Symptoms> left = new ResultFactory<>(model, other).symptoms(EXPLAINED);
      Status status = left.status() == Status.NO_REPAIR ? Status.NO_REPAIR : Status.FAULTY;
      return new Result<>(
          status,
          change(repair, left.content(), null, null),
          left.clash(),
          left.undecided(),
          left.account());
    } catch (UndecidedException e) {
      return result(Status.UNDECIDED, repair(repair).content(), e.getMessage());
    }
  }

  private Content.Change change(
      CheckedRepair<S> repair, Content.Symptoms left, @Nullable Loss loss, @Nullable String diff) {
    Repair<S> change = repair.change();
    List<SentenceView> removed = views.sentences(change.removed());
    List<Content.Change.Replaced> replaced = new ArrayList<>();
    for (SentenceView old : removed) {
      List<Sentence<S>> with = repair.replaced().get(old.id());
      if (with != null) {
        replaced.add(
            new Content.Change.Replaced(old, with.stream().map(diagnoser.dpi()::text).toList()));
      }
    }
    return new Content.Change(
        removed,
        replaced,
        views.sentences(change.added()),
        loss,
        change.solution(),
        left,
        repair.isWritten() ? repair.target().toString() : null,
        repair.files().stream()
            .filter(file -> repair.isWritten())
            .map(file -> new Content.Change.Written(file.input().name(), file.target().toString()))
            .toList(),
        diff);
  }

  private <C extends Content> Result<C> result(
      Status status, C content, @Nullable String undecided) {
    try {
      ClashView clash =
          status == Status.NO_REPAIR
              ? clash(diagnoser.clash().orElseThrow(), IndexSet.EMPTY)
              : null;
      return new Result<>(status, content, clash, undecided, account(reliedOn(status, undecided)));
    } catch (UndecidedException e) {
      return new Result<>(status, content, null, e.getMessage(), account(List.of()));
    }
  }

  private ClashView clash(Clash<S> clash, IndexSet answers) {
    ClashView view = views.clash(clash, answers);
    List<String> remedies =
        clash.background().stream()
            .flatMap(sentence -> model.document().howToSuspect(sentence).stream())
            .distinct()
            .toList();
    try {
      return remedies.isEmpty() || !answers.isEmpty()
          ? view
          : view.with(
              diagnoser.trustedSymptoms().stream().map(s -> views.unexplained(s, false)).toList(),
              remedies);
    } catch (UndecidedException e) {
      return view.with(List.of(), remedies);
    }
  }

  /**
   * Returns the sentences behind the first faults. That takes work, so only if there are caveats.
   */
  private List<Sentence<S>> reliedOn(Status status, @Nullable String undecided) {
    List<Sentence<S>> sentences = new ArrayList<>();
    if (model.document().caveats().isEmpty() || undecided != null) {
      return sentences;
    }
    try {
      if (status == Status.NO_REPAIR) {
        diagnoser.clash().ifPresent(clash -> sentences.addAll(clash.background()));
      } else if (status == Status.FAULTY) {
        diagnoser.symptoms().items().stream()
            .filter(Symptom::root)
            .limit(SEARCHED_FOR_CAVEATS)
            .forEach(root -> sentences.addAll(diagnoser.explain(root).sentences()));
      }
      return sentences;
    } catch (UndecidedException e) {
      return sentences; // The result itself stands.
    }
  }

  private Result.Account account(List<Sentence<S>> reliedOn) {
    Stream<String> caveats =
        reliedOn.stream().flatMap(s -> Stream.ofNullable(model.document().caveats().get(s)));
    List<String> warnings =
        Stream.of(model.warnings().stream(), diagnoser.warnings().stream(), caveats)
            .flatMap(Function.identity())
            .distinct()
            .toList();
    return new Result.Account(
        diagnoser.reasonerName(),
        !diagnoser.omissions().isEmpty(),
        warnings,
        model.loadTime().toMillis(),
        diagnoser.stats(),
        diagnoser.dpi().accepted(),
        views.inconsistency());
  }
}
