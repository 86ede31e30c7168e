package dev.inquest.workflow.internal.render;

import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.Content;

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
    return status == Status.OK || change.output() != null ? "Removed" : "Tried without";
  }
}
