package dev.inquest.workflow.internal.result;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.StaleTest;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Symptom;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a model is checked for.
 *
 * @param model where a fault is shown that has no place of its own
 */
public record Checklist(Source model, List<Item> items) {
  public static final Checklist NONE = new Checklist(Source.NONE, List.of());

  /** What an item demands. */
  public enum Kind {
    REQUIREMENT,
    POSSIBLE,
    POSITIVE,
    NEGATIVE,
    EXPECTED,
    STALE
  }

  /**
   * The requirement, or one test.
   *
   * @param scenario empty for the model alone
   * @param failure the symptom that shows if it fails; null if it has none of its own
   */
  public record Item(
      Kind kind, String text, Source source, String scenario, @Nullable Symptom failure) {}

  /** Returns the list for a model that could not be read. */
  public static Checklist unread(Source model) {
    return new Checklist(model, List.of(new Item(Kind.REQUIREMENT, "reading", model, "", null)));
  }

  static <S> Checklist of(Dpi<S> dpi, Source model) {
    Set<Item> items = new LinkedHashSet<>();
    items.add(new Item(Kind.REQUIREMENT, dpi.requirement(), model, "", null));
    Set<String> scenarios = new HashSet<>();
    for (TestCase<S> test : dpi.tests()) {
      String text = test.sentences().stream().map(dpi::text).collect(Collectors.joining(" ; "));
      Source source = test.sentences().stream().map(Sentence::source).findFirst().orElse(model);
      String scenario = Objects.requireNonNullElse(test.scenario(), "");
      if (!scenario.isEmpty() && scenarios.add(scenario)) {
        Symptom clash = new Symptom(Symptom.INCONSISTENT.kind(), scenario, true);
        items.add(new Item(Kind.POSSIBLE, scenario, source, scenario, clash));
      }
      if (test.kind() == TestCase.Kind.POSITIVE) {
        items.add(new Item(Kind.POSITIVE, text, source, "", null));
      } else if (test.kind() == TestCase.Kind.NEGATIVE) {
        String subject = scenario.isEmpty() ? text : text + " in " + scenario;
        Symptom follows = new Symptom(Symptom.NEGATIVE_TEST, subject, true);
        items.add(new Item(Kind.NEGATIVE, subject, source, scenario, follows));
      }
    }
    Set<S> expected = new HashSet<>();
    for (Sentence<S> sentence : dpi.expectations()) {
      if (expected.add(sentence.formula())) {
        Symptom missing = new Symptom(Symptom.MISSING_ENTAILMENT, dpi.text(sentence), true);
        items.add(new Item(Kind.EXPECTED, dpi.text(sentence), sentence.source(), "", missing));
      }
    }
    for (StaleTest test : dpi.staleTests()) {
      items.add(new Item(Kind.STALE, test.text(), test.source(), "", Symptom.of(test)));
    }
    return new Checklist(model, List.copyOf(items));
  }
}
