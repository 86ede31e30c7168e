package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Dpi;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.TypedReadings;
import java.util.List;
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

  /** Adds the readings, and returns what to tell the user. */
  String add(Command.Measured measured, Step<S> step) {
    Dpi<S> dpi = inquiry.diagnoser().dpi();
    TestCase<S> test =
        new TypedReadings(measured.text(), measured.scenario(), measured.isNew())
            .in(
                dpi,
                step,
                tried -> inquiry.diagnoser().with(List.of(tried)).clash().isEmpty(),
                "Put 'in NUMBER:' or 'new:' before them. 'scenarios' lists the observations.",
                warnings);
    inquiry.add(Answer.volunteering(test));
    String scenario = Objects.requireNonNull(test.scenario());
    String noted = "Noted as answer " + inquiry.answers().size() + ", in " + scenario;
    if (dpi.scenarios().contains(scenario)) {
      return noted + ".";
    }
    return TypedReadings.atHand(dpi, step)
        .filter(current -> !measured.isNew())
        .map(current -> noted + ", which is new: the readings contradict " + current + ".")
        .orElse(noted + ", which is new.");
  }
}
