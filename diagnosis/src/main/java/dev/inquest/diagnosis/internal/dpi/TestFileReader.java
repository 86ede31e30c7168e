package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.internal.input.RegressionSuite;
import dev.inquest.diagnosis.internal.input.TestCases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a {@code .dpi} file of regression tests, in the names and ids of a loaded model. */
public final class TestFileReader<S> {
  /** Leads a sentence of the scenario that a negative test is about. */
  static final String GIVEN = "@given ";

  /** Leads the hash of a sentence that cannot be typed. */
  static final String PINNED = "@=";

  /** The section that names the subjects whose symptoms are meant. */
  static final String ACCEPTED = "accepted";

  private final Dpi<S> dpi;
  private final RegressionSuite<S> suite;

  public TestFileReader(Dpi<S> dpi, RegressionSuite<S> suite) {
    this.dpi = dpi;
    this.suite = suite;
  }

  public static boolean holdsOnlyTests(Input input, String logic) {
    try {
      DpiOutline outline = DpiOutline.of(input);
      return outline.logic().value().equalsIgnoreCase(logic)
          && outline.body(DpiOutline.KNOWLEDGE).isEmpty()
          && outline.body(DpiOutline.BACKGROUND).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  public void read(Input input, Consumer<String> warnings) {
    DpiOutline outline = DpiOutline.of(input);
    if (!outline.logic().value().equalsIgnoreCase(dpi.logic())) {
      throw new InputException(
          outline.logic().line().source(),
          "these tests are in the logic '"
              + outline.logic().value()
              + "', not '"
              + dpi.logic()
              + "'",
          "Give the model that they belong to.");
    }
    DpiOutline.Setting required = outline.requirement();
    if (required != null && !required.value().equalsIgnoreCase(dpi.requirement())) {
      throw new InputException(
          required.line().source(),
          "tests cannot change what the model must be",
          "Give " + Option.mention("require", required.value()) + ", or remove this line.");
    }
    List<String> sections =
        Stream.concat(DpiOutline.SECTIONS.stream(), dpi.syntax().sections().stream()).toList();
    for (Line line : outline.lines()) {
      if (line.isHeading()
          && !sections.contains(line.section())
          && !line.section().equals(ACCEPTED)) {
        throw InputException.unknown("section", line.section(), DpiOutline.TESTS).at(line.source());
      }
      if (line.isHeading() || line.content().isEmpty() || line.section().isEmpty()) {
        continue;
      }
      if (line.isInclude() || (DpiOutline.SECTIONS.contains(line.section()) && !line.isInTests())) {
        throw new InputException(
            line.source(),
            "a file of tests holds no suspects, background or includes",
            "Keep [positive], [negative] and [possible]. Give trusted sentences with "
                + Option.mention("background")
                + ".");
      }
    }
    // A declaration may bring a prefix. A name that it brings is still not the model's.
    for (String section : dpi.syntax().sections()) {
      for (Line line : outline.body(section)) {
        try {
          dpi.syntax().declare(section, line.content());
        } catch (InputException e) {
          throw e.at(line.source());
        }
      }
    }
    outline.body(ACCEPTED).forEach(line -> suite.accept(line.content(), line.source(), warnings));
    if (outline.body(ACCEPTED).isEmpty()
        && DpiOutline.TESTS.stream().allMatch(section -> outline.body(section).isEmpty())) {
      warnings.accept(input.name() + ": This file holds no test.");
    }
    for (TestCase.Kind kind : TestCase.Kind.values()) {
      for (Line line : outline.body(EnumWords.of(kind))) {
        String text = line.statement().text();
        suite.add(text, line.source(), () -> tests(kind, text, line.source()));
      }
    }
  }

  private List<TestCase<S>> tests(TestCase.Kind kind, String text, Source source) {
    List<Sentence<S>> given = new ArrayList<>();
    List<Sentence<S>> own = new ArrayList<>();
    for (String part : TestCases.parts(text)) {
      if (part.startsWith(GIVEN)) {
        given.addAll(sentences(part.substring(GIVEN.length()).strip(), source));
      } else {
        own.addAll(sentences(part, source));
      }
    }
    if (given.isEmpty()) {
      return List.of(TestCases.of(dpi.syntax(), kind, own));
    }
    if (kind != TestCase.Kind.NEGATIVE || own.isEmpty()) {
      throw new InputException(
          "@given is out of place", "Write it under [negative], as in: @given rain ; dry");
    }
    TestCase<S> scenario = TestCases.of(dpi.syntax(), TestCase.Kind.POSSIBLE, given);
    return List.of(scenario, new TestCase<>(kind, own, scenario.scenario()));
  }

  private List<Sentence<S>> sentences(String part, Source source) {
    if (part.startsWith(PINNED)) {
      return List.of(
          Stream.of(
                  dpi.knowledge().stream(),
                  dpi.background().stream(),
                  dpi.tests().stream().flatMap(test -> test.sentences().stream()))
              .flatMap(Function.identity())
              .filter(sentence -> part.equals(PINNED + dpi.syntax().id(sentence.formula())))
              .findFirst()
              .orElseThrow(RegressionSuite.Lost::new));
    }
    return part.startsWith("@")
        ? TestCases.named(dpi, part.substring(1).strip())
        : List.of(suite.parse(part, source).writtenAs(part));
  }
}
