package dev.inquest.csp.internal.syntax;

import dev.inquest.core.input.Logic;
import dev.inquest.csp.internal.consequence.CspConsequences;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operator;
import java.util.Arrays;
import java.util.List;

/** Constraints over variables with finite domains. */
public final class CspLogic implements Logic<Constraint> {
  public static final String NAME = "csp";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Constraints over whole numbers, symbols and truth values.";
  }

  @Override
  public CspSyntax newSyntax() {
    return new CspSyntax();
  }

  @Override
  public List<String> entailmentTypes() {
    return CspConsequences.TYPES;
  }

  @Override
  public List<String> constructs() {
    return Arrays.stream(Operator.values()).map(Intension::construct).toList();
  }
}
