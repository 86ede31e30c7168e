package dev.inquest.sat.internal.dimacs;

/** Group CNF. Each group is a suspect, and its id is its number. Group 0 is trusted. */
public final class GroupCnfFormat extends CnfFormat {
  public GroupCnfFormat() {
    super(CnfDialect.GROUP);
  }

  @Override
  public String name() {
    return "gcnf";
  }

  @Override
  public String description() {
    return "Group CNF (.gcnf): each group is a suspect, and group 0 is trusted.";
  }
}
