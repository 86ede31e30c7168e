package dev.inquest.workflow.internal.render;

import dev.inquest.core.Source;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Unentailed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One fault, as the reports for CI show it.
 *
 * @param symptoms how it shows; at least one
 * @param because the sentences that cause it together, as far as they are known
 * @param blamed where it is to be corrected; at least one place
 * @param remarks further lines of its description
 * @param words the logic's own for the first symptom; empty if it has none
 */
record Defect(
    List<Symptom> symptoms,
    List<SentenceView> because,
    List<Source> blamed,
    List<String> remarks,
    String words) {
  private static final Symptom CLASH = new Symptom("no-repair", "", true);

  private Defect(
      List<Symptom> symptoms,
      List<SentenceView> because,
      List<Source> blamed,
      List<String> remarks) {
    this(symptoms, because, blamed, remarks, "");
  }

  static List<Defect> of(Result<?> result, Content.Symptoms found) {
    Map<Symptom, Source> tests = new HashMap<>();
    found.checklist().items().forEach(item -> tests.putIfAbsent(item.failure(), item.source()));
    Source model = found.checklist().model();
    List<Defect> all = new ArrayList<>();
    Map<Set<SentenceView>, List<Content.Explained>> faults = new LinkedHashMap<>();
    for (Content.Explained item : found.items()) {
      if (!item.explanation().isEmpty()) {
        faults.computeIfAbsent(culprits(item), unused -> new ArrayList<>()).add(item);
      }
    }
    ClashView clash = result.clash();
    if (clash != null
        && faults.values().stream().noneMatch(same -> same.get(0).fault().isEmpty())) {
      List<SentenceView> because = new ArrayList<>(clash.background());
      clash.tests().forEach(test -> because.addAll(test.sentences()));
      all.add(new Defect(List.of(CLASH), because, places(because, model), clash.remedies()));
    }
    for (List<Content.Explained> same : faults.values()) {
      Content.Explained first = same.get(0);
      all.add(
          new Defect(
              same.stream().map(Content.Explained::symptom).distinct().toList(),
              first.explanation(),
              places(culprits(first), model),
              first.minimal() ? List.of() : List.of(Prose.notMinimal(first)),
              first.words()));
    }
    for (Content.Explained item : found.unexplained(true)) {
      Symptom symptom = item.symptom();
      all.add(
          new Defect(
              List.of(symptom),
              List.of(),
              List.of(tests.getOrDefault(symptom, model)),
              List.of(),
              item.words()));
    }
    for (Unentailed.Missing missing : found.unentailed().missing()) {
      List<String> remarks = new ArrayList<>();
      for (Map.Entry<String, List<SentenceView>> section : missing.sections()) {
        if (!section.getValue().isEmpty()) {
          remarks.add(section.getKey());
          section.getValue().forEach(sentence -> remarks.add(line(sentence)));
        }
      }
      Source test = tests.getOrDefault(missing.symptom(), model);
      all.add(new Defect(List.of(missing.symptom()), List.of(), List.of(test), remarks));
    }
    if (all.isEmpty()
        && (result.status() == Status.FAULTY || result.status() == Status.NO_REPAIR)) {
      Symptom unknown = new Symptom("fault", "its cause was not worked out", true);
      all.add(new Defect(List.of(unknown), List.of(), List.of(model), List.of()));
    }
    return all;
  }

  /** Trusted sentences are blamed only where no suspect has a part. */
  private static Set<SentenceView> culprits(Content.Explained item) {
    return item.fault().isEmpty() ? new LinkedHashSet<>(item.explanation()) : item.fault();
  }

  private static List<Source> places(Collection<SentenceView> sentences, Source otherwise) {
    List<Source> places =
        sentences.stream()
            .map(SentenceView::source)
            .distinct()
            .filter(s -> Place.of(s).isPresent())
            .toList();
    return places.isEmpty() ? List.of(otherwise) : places;
  }

  /** Returns the warnings, and what was accepted, as a pass must not hide that. */
  static List<String> notices(Result.Account account) {
    return Stream.concat(
            account.warnings().stream(), Prose.accepted(account.accepted(), name -> name).stream())
        .toList();
  }

  /** Says why the result may lack faults, if it may. */
  static Optional<String> doubt(Result<?> result) {
    if (result.undecided() != null) {
      return Optional.of(result.undecided());
    }
    return result.status() == Status.OK
            || (result.status() == Status.FAULTY && result.content().complete())
        ? Optional.empty()
        : Optional.of("Not everything was checked, so there may be faults that are not listed.");
  }

  String title() {
    Symptom first = symptoms.get(0);
    return first.equals(CLASH)
        ? "The trusted sentences and the tests clash"
        : Prose.symptom(first, words);
  }

  /** Returns the description, with at most this many symptoms and sentences. */
  String text(int most) {
    List<String> lines = new ArrayList<>(List.of(title()));
    symptoms.stream()
        .skip(1)
        .limit(most)
        .forEach(more -> lines.add("Also: " + Prose.symptom(more)));
    if (!because.isEmpty()) {
      lines.add("Because of these together:");
    }
    because.stream().limit(most).forEach(sentence -> lines.add(line(sentence)));
    if (because.size() > most) {
      lines.add("  and " + (because.size() - most) + " more");
    }
    lines.addAll(remarks);
    return Prose.printable(String.join("\n", lines));
  }

  private static String line(SentenceView sentence) {
    String place = Place.shown(sentence.source());
    return "  " + sentence.text() + (place.isEmpty() ? "" : "  (" + place + ")");
  }
}
