package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.input.Loader;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A test case as a user types it.
 *
 * @param text sentences joined by ';', where {@code @ID} names one of the problem
 * @param scenario the name of the scenario that it is about, or its number from 1
 */
public record TypedTest(TestCase.Kind kind, String text, @Nullable String scenario) {
  /**
   * Reads the test case.
   *
   * @throws InputException if it is none of this problem
   */
  public <S> TestCase<S> in(Dpi<S> dpi, Consumer<String> warnings) {
    TestCase<S> test = Loader.testCase(dpi, kind, text, warnings);
    if (scenario == null) {
      return test;
    }
    if (kind == TestCase.Kind.POSITIVE) {
      throw new InputException(
          "a positive test case holds in every scenario",
          "Say 'possible' for what holds in this one.");
    }
    return new TestCase<>(kind, test.sentences(), named(scenario, dpi.scenarios()));
  }

  private static String named(String scenario, List<String> names) {
    if (names.contains(scenario)) {
      return scenario;
    }
    return IntStream.range(0, names.size())
        .filter(i -> scenario.equals(String.valueOf(i + 1)))
        .mapToObj(names::get)
        .findFirst()
        .orElseThrow(() -> InputException.unknown("scenario", scenario, names));
  }
}
