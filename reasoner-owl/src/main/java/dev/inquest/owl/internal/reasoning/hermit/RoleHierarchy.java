package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.Role;

/** The inclusions between roles, each with its mirror image on the inverses. */
final class RoleHierarchy {
  private final Map<Role, List<Role>> below = new HashMap<>();
  private final Map<Role, List<Role>> above = new HashMap<>();
  private final Map<Role, List<List<Role>>> chains = new HashMap<>();
  private final Map<Role, Set<Role>> equivalents = new HashMap<>();
  private @Nullable Set<Role> composite;

  /** Notes that the links in a row imply the whole. All must be noted before any question. */
  void include(List<Role> links, Role whole) {
    add(links, whole);
    List<Role> mirror = new ArrayList<>(links.stream().map(Role::getInverse).toList());
    Collections.reverse(mirror);
    add(mirror, whole.getInverse());
  }

  private void add(List<Role> links, Role whole) {
    if (links.size() > 1) {
      chains.computeIfAbsent(whole, role -> new ArrayList<>()).add(links);
    } else {
      below.computeIfAbsent(whole, role -> new ArrayList<>()).add(links.get(0));
      above.computeIfAbsent(links.get(0), role -> new ArrayList<>()).add(whole);
    }
  }

  /**
   * Tells whether no chain implies the role, so that a tableau has an edge for each of its pairs.
   */
  boolean isSimple(Role role) {
    if (composite == null) {
      composite = reach(chains.keySet(), above);
    }
    return !composite.contains(role);
  }

  /** Returns the roles that are equivalent to this one. */
  Set<Role> equivalents(Role role) {
    return equivalents.computeIfAbsent(
        role,
        unknown -> {
          Set<Role> both = reach(List.of(role), below);
          both.retainAll(reach(List.of(role), above));
          return both;
        });
  }

  /**
   * Returns the chains, and the roles that are not simple, that directly imply one of these
   * equivalent roles.
   */
  Set<List<Role>> paths(Set<Role> roles) {
    Set<List<Role>> paths = new LinkedHashSet<>();
    for (Role role : roles) {
      paths.addAll(chains.getOrDefault(role, List.of()));
      below.getOrDefault(role, List.of()).stream()
          .filter(sub -> !isSimple(sub) && !roles.contains(sub))
          .forEach(sub -> paths.add(List.of(sub)));
    }
    return paths;
  }

  Set<Role> below(Set<Role> roles) {
    return reach(roles, below);
  }

  /** Refuses a role that its own chains lead back to, other than by their first or last link. */
  void requireRegular() {
    Map<Set<Role>, Boolean> finished = new HashMap<>();
    List.copyOf(chains.keySet()).forEach(role -> visit(equivalents(role), finished));
  }

  private void visit(Set<Role> roles, Map<Set<Role>, Boolean> finished) {
    Boolean known = finished.putIfAbsent(roles, false);
    if (known == null) {
      for (List<Role> path : paths(roles)) {
        int last = path.size() - 1;
        boolean transitive = last == 1 && roles.containsAll(path);
        List<Role> others =
            transitive
                ? List.of()
                : roles.contains(path.get(0))
                    ? path.subList(1, last + 1)
                    : roles.contains(path.get(last)) ? path.subList(0, last) : path;
        others.stream()
            .filter(link -> !isSimple(link))
            .forEach(link -> visit(equivalents(link), finished));
      }
      finished.put(roles, true);
    } else if (!known) {
      throw new Unsupported("OWL 2 DL lets no property chains depend on each other in a cycle.");
    }
  }

  private static Set<Role> reach(Collection<Role> start, Map<Role, List<Role>> edges) {
    Set<Role> reached = new LinkedHashSet<>(start);
    Deque<Role> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      edges.getOrDefault(open.pop(), List.of()).stream().filter(reached::add).forEach(open::push);
    }
    return reached;
  }
}
