package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;

/** Weighted CNF. Each soft clause is a suspect, and its id is its number among the soft ones. */
public final class WeightedCnfFormat implements Format {
  @Override
  public String name() {
    return "wcnf";
  }

  @Override
  public String description() {
    return "Weighted CNF (.wcnf), old or 2022: hard clauses are trusted.";
  }

  @Override
  public Match match(Input input) {
    return Dialect.WEIGHTED.match(input);
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    return Problems.read(input, Dialect.WEIGHTED, context);
  }
}
