package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import java.util.Optional;
import java.util.function.Consumer;

/** Stored subjects of accepted symptoms, which an edit of the model may have taken away. */
public final class AcceptedNames {
  private AcceptedNames() {}

  public static Optional<String> find(Syntax<?> syntax, String name) {
    try {
      return Optional.of(syntax.acceptable(name));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** A name that is gone hides no symptom, so a warning is enough. */
  public static void accept(Dpi.Builder<?> builder, String name, Consumer<String> warnings) {
    try {
      builder.accept(name);
    } catch (InputException e) {
      warnings.accept("Accepting " + name + " has no effect: " + e.problem() + ".");
    }
  }
}
