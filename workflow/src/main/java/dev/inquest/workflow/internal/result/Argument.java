package dev.inquest.workflow.internal.result;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.reasoning.Symptom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lays out an explanation as a tree, and marks what matters in its long sentences. */
final class Argument {
  /** A shorter sentence is read at a glance. */
  private static final int LONG = 40;

  private Argument() {}

  static <S> List<ArgumentLine> of(
      Syntax<S> syntax, Symptom symptom, List<Sentence<S>> sentences, List<SentenceView> views) {
    List<List<String>> names = sentences.stream().map(s -> syntax.mentions(s.formula())).toList();
    Optional<List<String>> topic = topic(syntax, symptom, names);
    Map<String, Integer> uses = new HashMap<>();
    names.forEach(own -> Set.copyOf(own).forEach(name -> uses.merge(name, 1, Integer::sum)));
    topic.ifPresent(own -> own.forEach(name -> uses.merge(name, 1, Integer::sum)));
    List<ArgumentLine> lines = new ArrayList<>();
    for (ArgumentTree.Place place : ArgumentTree.of(names, topic.orElse(List.of()))) {
      SentenceView view = views.get(place.sentence());
      Set<String> shared = new HashSet<>(names.get(place.sentence()));
      shared.removeIf(name -> uses.getOrDefault(name, 0) < 2);
      List<String> parts =
          topic.isPresent() && view.text().length() > LONG
              ? syntax.partsThatMatter(sentences.get(place.sentence()).formula(), shared)
              : List.of();
      lines.add(ArgumentLine.of(view, place.depth(), parts));
    }
    return lines;
  }

  /** Returns the names that the symptom speaks of; nothing if they cannot be told. */
  private static <S> Optional<List<String>> topic(
      Syntax<S> syntax, Symptom symptom, List<List<String>> names) {
    String subject = symptom.subject();
    if (symptom.kind().equals(Symptom.INCONSISTENT.kind())
        || names.stream().allMatch(List::isEmpty)) {
      return Optional.of(List.of());
    }
    if (!symptom.kind().equals(Symptom.NEGATIVE_TEST)) {
      return Optional.of(
          names.stream()
              .flatMap(List::stream)
              .distinct()
              .filter(name -> find(name, subject, 0) >= 0)
              .sorted(Comparator.comparingInt(name -> find(name, subject, 0)))
              .toList());
    }
    // A test case is shown as it was typed, which may be with other forms of its names.
    try {
      return Optional.of(
          List.of(subject.split(" ; ", -1)).stream()
              .flatMap(text -> syntax.mentions(syntax.parse(text)).stream())
              .toList());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns where a phrase next stands in a text as whole words, or -1. */
  static int find(String phrase, String text, int from) {
    int at = text.indexOf(phrase, from);
    while (at >= 0 && !(isBreak(text, at - 1) && isBreak(text, at + phrase.length()))) {
      at = text.indexOf(phrase, at + 1);
    }
    return at;
  }

  private static boolean isBreak(String text, int at) {
    return at < 0 || at >= text.length() || " (),".indexOf(text.charAt(at)) >= 0;
  }
}
