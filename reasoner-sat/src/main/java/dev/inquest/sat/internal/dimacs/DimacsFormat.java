package dev.inquest.sat.internal.dimacs;

/** DIMACS CNF. Each clause is a suspect, and its id is its number from 1. */
public final class DimacsFormat extends CnfFormat {
  public DimacsFormat() {
    super(CnfDialect.PLAIN);
  }

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String description() {
    return "DIMACS CNF (.cnf, .dimacs), with names from 'c NUMBER NAME' comments.";
  }
}
