package dev.inquest.csp.internal.syntax;

import dev.inquest.csp.internal.model.Constraint;

/** The language of a problem's main file, in which its sentences are then typed and shown. */
public interface Dialect {
  Constraint parse(String text);

  String print(Constraint formula);

  /** Returns an expression that a model can hold. */
  String code(Constraint formula);

  /** Returns a variable's name as it is typed. */
  String typed(String name);
}
