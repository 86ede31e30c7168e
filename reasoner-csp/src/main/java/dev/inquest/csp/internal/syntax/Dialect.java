package dev.inquest.csp.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.csp.internal.correction.Wording;
import dev.inquest.csp.internal.model.Constraint;
import java.util.Optional;

/** The language of a problem's main file, in which its sentences are then typed and shown. */
public interface Dialect {
  Constraint parse(String text);

  String print(Constraint formula);

  /** Returns an expression that a model can hold. */
  String code(Constraint formula);

  /** Returns the text from which corrections are made, if the wrong sentence has one. */
  Optional<Wording> wording(Correction<Constraint> task);

  /** Returns a variable's name as it is typed. */
  String typed(String name);
}
