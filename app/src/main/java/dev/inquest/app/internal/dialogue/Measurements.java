package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.TypedTest;
import java.util.Objects;
import java.util.function.Consumer;

/** Files what a user measured unasked under the right observation. */
final class Measurements<S> {
  private final Inquiry<S> inquiry;
  private final Consumer<String> warnings;

  Measurements(Inquiry<S> inquiry, Consumer<String> warnings) {
    this.inquiry = inquiry;
    this.warnings = warnings;
  }

  /**
   * Adds the readings, and returns what to tell the user. Unless they say where the readings
   * belong, these extend the observation at hand; if they contradict it, they start a new one.
   */
  String add(Command.Measured measured, Step<S> step) {
    Dpi<S> dpi = inquiry.diagnoser().dpi();
    TestCase<S> test =
        new TypedTest(TestCase.Kind.POSSIBLE, measured.text(), measured.scenario())
            .in(dpi, warnings);
    if (measured.scenario() != null) {
      return add(Objects.requireNonNull(test.scenario()), test) + ".";
    }
    if (measured.isNew() || dpi.scenarios().isEmpty()) {
      return add(unusedName(dpi), test) + ", which is new.";
    }
    String current = atHand(dpi, step);
    String noted = add(current, test);
    boolean fits = false;
    try {
      fits = inquiry.diagnoser().clash().isEmpty();
    } finally {
      if (!fits) {
        inquiry.undo();
      }
    }
    return fits
        ? noted + "."
        : add(unusedName(dpi), test) + ", which is new: the readings contradict " + current + ".";
  }

  private String add(String scenario, TestCase<S> test) {
    inquiry.add(Answer.volunteering(TestCase.possible(scenario, test.sentences())));
    return "Noted as answer " + inquiry.answers().size() + ", in " + scenario;
  }

  private String atHand(Dpi<S> dpi, Step<S> step) {
    if (step instanceof Step.Ask<S> ask && ask.query().measurement() != null) {
      return ask.query().measurement().scenario();
    }
    // While answers clash, a contradiction says nothing about where the readings belong.
    if (dpi.scenarios().size() > 1 || step instanceof Step.NoRepair) {
      throw new InputException(
          "it is not clear which observation these readings belong to",
          "Put 'in NUMBER:' or 'new:' before them. 'scenarios' lists the observations.");
    }
    return dpi.scenarios().get(0);
  }

  private String unusedName(Dpi<S> dpi) {
    int number = dpi.scenarios().size() + 1;
    while (dpi.scenarios().contains("observation " + number)) {
      number++;
    }
    return "observation " + number;
  }
}
