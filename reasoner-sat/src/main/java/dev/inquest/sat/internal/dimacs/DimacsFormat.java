package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;

/** DIMACS CNF. Each clause is a suspect, and its id is its number from 1. */
public final class DimacsFormat implements Format {
  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String description() {
    return "DIMACS CNF (.cnf, .dimacs), with names from 'c NUMBER NAME' comments.";
  }

  @Override
  public Match match(Input input) {
    return Dialect.PLAIN.match(input);
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    return Problems.read(input, Dialect.PLAIN, context);
  }
}
