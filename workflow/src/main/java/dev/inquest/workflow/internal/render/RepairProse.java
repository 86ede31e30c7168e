package dev.inquest.workflow.internal.render;

import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Loss;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The phrases about a repair that plain text and Markdown share. */
public final class RepairProse {

  private RepairProse() {}

  /** Says how the repair came out, and names no file. */
  public static String verdict(Status status, Content.Change change) {
    return switch (status) {
      case OK -> "Repaired: the result meets its requirement and every test case.";
      case UNDECIDED ->
          "Undecided: it is not known whether the change repairs the model."
              + (change.output() == null ? " Nothing was written." : "");
      case FAULTY, NO_REPAIR -> "Not repaired. Nothing was written.";
    };
  }

  public static String removal(Status status, Content.Change change) {
    return isMade(status, change) ? "Removed" : "Tried without";
  }

  public static String replacement(Status status, Content.Change change) {
    return isMade(status, change) ? "Replaced" : "Tried to replace";
  }

  /** Says what a repair loses, if there is one. {@code quote} sets off the model's own text. */
  public static Optional<String> loss(
      Status status, Content.Change change, UnaryOperator<String> quote) {
    Loss loss = change.loss();
    return Optional.of(
            loss == null
                ? "What the repair loses was not counted."
                : "The repair "
                    + FixProse.loses(loss.count(), loss.first(), quote)
                    + (loss.count() == 0 ? "." : ""))
        .filter(text -> isMade(status, change) && !change.removed().isEmpty());
  }

  private static boolean isMade(Status status, Content.Change change) {
    return status == Status.OK || change.isDelivered();
  }
}
