package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.HermiT.model.Role;

/**
 * Makes "only" reach along the chains that imply a role, by concepts that stand for the states of
 * the role's automaton. The method is Simančík's, "Elimination of Complex RIAs without Automata",
 * 2012, applied to classes of equivalent roles.
 */
final class ChainEncoding {
  /** Chains within chains are written out, so twenty of them could fill any memory. */
  private static final int MOST_STEPS = 100_000;

  private record Restriction(Set<Role> roles, Name filler) {}

  private final RoleHierarchy hierarchy;
  private final ClauseSet clauses;
  private final Map<Restriction, Name> known = new HashMap<>();
  private int depth;
  private int steps;

  ChainEncoding(RoleHierarchy hierarchy, ClauseSet clauses) {
    this.hierarchy = hierarchy;
    this.clauses = clauses;
  }

  /** Returns a name whose members have only values in the filler for a role that is not simple. */
  Name all(Role role, Name filler) {
    Set<Role> roles = hierarchy.equivalents(role);
    Name start = known.get(new Restriction(roles, filler));
    if (start != null) {
      return start;
    }
    steps = depth++ == 0 ? 0 : steps;
    start = clauses.fresh(filler.positive());
    Set<List<Role>> paths = hierarchy.paths(roles);
    Name end = filler;
    if (paths.stream().anyMatch(path -> roles.contains(path.get(0)))) {
      end = clauses.fresh(filler.positive());
      clauses.imply(end, filler);
    }
    clauses.alongEdges(start, role, end);
    for (List<Role> path : paths) {
      int last = path.size() - 1;
      if (path.size() == 2 && roles.containsAll(path)) {
        clauses.imply(end, start);
      } else if (roles.contains(path.get(0))) {
        along(end, path.subList(1, last + 1), end);
      } else if (roles.contains(path.get(last))) {
        along(start, path.subList(0, last), start);
      } else {
        along(start, path, end);
      }
    }
    depth--;
    known.put(new Restriction(roles, filler), start);
    return start;
  }

  private void along(Name from, List<Role> path, Name to) {
    Name next = to;
    for (int i = path.size() - 1; i >= 0; i--) {
      if (++steps > MOST_STEPS) {
        throw new Unsupported(
            "Written out, the chains of a property have more than " + MOST_STEPS + " steps.");
      }
      Role link = path.get(i);
      if (hierarchy.isSimple(link)) {
        Name here = i == 0 ? from : clauses.fresh(to.positive());
        clauses.alongEdges(here, link, next);
        next = here;
      } else {
        next = all(link, next);
      }
    }
    if (!next.equals(from)) {
      clauses.imply(from, next);
    }
  }
}
