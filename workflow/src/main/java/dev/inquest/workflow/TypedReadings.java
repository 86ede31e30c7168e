package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Step;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a user has measured of a device unasked. Unless they say where the readings belong, these
 * extend the observation at hand; if they contradict it, they start a new one.
 *
 * @param scenario the name of their observation, or its number from 1
 * @param isNew whether they start an observation, if none is named
 */
public record TypedReadings(String text, @Nullable String scenario, boolean isNew) {
  /**
   * Returns the observation that the step's question is about, or else the only one. While answers
   * clash there is none, as a contradiction then says nothing about where readings belong.
   */
  public static Optional<String> atHand(Dpi<?> dpi, @Nullable Step<?> step) {
    if (step instanceof Step.Ask<?> ask && ask.query().measurement() != null) {
      return Optional.of(ask.query().measurement().scenario());
    }
    return dpi.scenarios().size() == 1 && !(step instanceof Step.NoRepair)
        ? Optional.of(dpi.scenarios().get(0))
        : Optional.empty();
  }

  /**
   * Reads them as a test case of the right observation.
   *
   * @param fits tells whether the problem still has a diagnosis with this test case
   * @param remedy how to name an observation, should none be at hand
   * @throws InputException if they are no readings of this device, or their place is not clear
   */
  public <S> TestCase<S> in(
      Dpi<S> dpi,
      @Nullable Step<S> step,
      Predicate<TestCase<S>> fits,
      String remedy,
      Consumer<String> warnings) {
    TestCase<S> test = new TypedTest(TestCase.Kind.POSSIBLE, text, scenario).in(dpi, warnings);
    if (scenario != null) {
      return test;
    }
    if (!isNew && !dpi.scenarios().isEmpty()) {
      String current =
          atHand(dpi, step)
              .orElseThrow(
                  () ->
                      new InputException(
                          "it is not clear which observation these readings belong to", remedy));
      TestCase<S> extension = TestCase.possible(current, test.sentences());
      if (fits.test(extension)) {
        return extension;
      }
    }
    return TestCase.possible(unusedName(dpi), test.sentences());
  }

  private static String unusedName(Dpi<?> dpi) {
    int number = dpi.scenarios().size() + 1;
    while (dpi.scenarios().contains("observation " + number)) {
      number++;
    }
    return "observation " + number;
  }
}
