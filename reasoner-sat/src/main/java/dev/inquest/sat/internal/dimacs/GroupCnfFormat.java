package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;

/** Group CNF. Each group is a suspect, and its id is its number. Group 0 is trusted. */
public final class GroupCnfFormat implements Format {
  @Override
  public String name() {
    return "gcnf";
  }

  @Override
  public String description() {
    return "Group CNF (.gcnf): each group is a suspect, and group 0 is trusted.";
  }

  @Override
  public Match match(Input input) {
    return Dialect.GROUP.match(input);
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    return Problems.read(input, Dialect.GROUP, context);
  }
}
