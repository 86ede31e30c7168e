package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import java.util.function.Supplier;

/** One reading of a sentence fails. Its message is costly, and made only if every reading does. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How far the reading got. */
  final int progress;

  final transient Supplier<InputException> error;

  Mismatch(int progress, Supplier<InputException> error) {
    super(null, null, false, false);
    this.progress = progress;
    this.error = error;
  }
}
