package dev.inquest.sat.internal.dimacs;

/** Weighted CNF. Each soft clause is a suspect, and its id is its number among the soft ones. */
public final class WeightedCnfFormat extends CnfFormat {
  public WeightedCnfFormat() {
    super(CnfDialect.WEIGHTED);
  }

  @Override
  public String name() {
    return "wcnf";
  }

  @Override
  public String description() {
    return "Weighted CNF (.wcnf), old or 2022: hard clauses are trusted.";
  }
}
