package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.StaleTest;
import dev.inquest.core.TestCase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adds regression tests to a problem. They bring no new names into its model. Used once. */
public final class RegressionSuite<S> {
  /** A sentence that cannot be typed, and so is lost once the model no longer states it. */
  public static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Entry<S>(String text, Source source, List<TestCase<S>> tests) {}

  private final Dpi<S> dpi;
  private final Set<String> names;
  private final Dpi.Builder<S> builder;
  private final List<Entry<S>> entries = new ArrayList<>();
  private final List<StaleTest> stale;

  /** Must come before any test is parsed, as a logic may learn names from that. */
  public RegressionSuite(Dpi<S> dpi) {
    this.dpi = dpi;
    names = new HashSet<>(dpi.syntax().names());
    builder = dpi.toBuilder();
    stale = new ArrayList<>(dpi.staleTests());
  }

  /**
   * Reads one test, which may take several test cases.
   *
   * @throws InputException if it is malformed
   */
  public void add(String text, Source source, Supplier<List<TestCase<S>>> reading) {
    try {
      entries.add(new Entry<>(text, source, reading.get()));
    } catch (Lost e) {
      builder.omit(
          source
              + ": This test is not checked, as it has a sentence that cannot be typed and that the"
              + " model no longer states: "
              + text
              + ". Write a test in its place, or delete it.");
    } catch (InputException e) {
      if (!e.isUnknownName()) {
        throw e.at(source);
      }
      stale.add(new StaleTest(text, source, e.problem()));
    }
  }

  public void accept(String name, Source source, Consumer<String> warnings) {
    AcceptedNames.accept(builder, name, warning -> warnings.accept(source + ": " + warning));
  }

  public Sentence<S> parse(String text, Source source) {
    S formula = dpi.syntax().parse(text);
    if (dpi.syntax().hasUnstableName(formula)
        && Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
            .noneMatch(stated -> stated.formula().equals(formula))) {
      throw new Lost();
    }
    return Sentence.of(dpi.syntax().id(formula), formula, source);
  }

  /** Returns the problem, in which the positive tests are expectations. */
  public Dpi<S> build() {
    List<String> strangers = dpi.syntax().names().stream().filter(n -> !names.contains(n)).toList();
    List<Sentence<S>> expected = new ArrayList<>(dpi.expectations());
    for (Entry<S> entry : entries) {
      String stranger = strangers.stream().filter(n -> uses(entry, n)).findFirst().orElse(null);
      if (stranger != null) {
        stale.add(new StaleTest(entry.text(), entry.source(), "unknown name '" + stranger + "'"));
        continue;
      }
      for (TestCase<S> test : entry.tests()) {
        if (test.kind() == TestCase.Kind.POSITIVE) {
          expected.addAll(test.sentences());
        } else {
          builder.test(test);
        }
      }
    }
    return builder.expectations(expected).staleTests(stale).build();
  }

  private boolean uses(Entry<S> entry, String name) {
    Pattern word = Pattern.compile("(?U)(?<![\\w.])" + Pattern.quote(name) + "(?![\\w.])");
    return entry.tests().stream()
        .flatMap(test -> test.sentences().stream())
        .anyMatch(sentence -> word.matcher(dpi.syntax().print(sentence.formula())).find());
  }
}
