package dev.inquest.owl.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps random ontologies in OWL 2 DL: regular chains, and simple properties where required. */
final class GlobalRestrictions {
  private GlobalRestrictions() {}

  static boolean holdFor(List<Term> axioms) {
    int count = Oracle.ROLES.length();
    boolean[][] feeds = new boolean[count][count];
    List<int[]> strictlyBelow = new ArrayList<>();
    Set<Integer> composite = new HashSet<>();
    for (Term axiom : axioms) {
      Term a = axiom.arg(0);
      Term z = axiom.last();
      if (a.is("ObjectPropertyChain")) {
        composite.add(role(z));
        List<Term> steps = new ArrayList<>(a.args());
        if (a.arg(0).equals(z) || a.last().equals(z)) {
          steps.remove(a.arg(0).equals(z) ? 0 : steps.size() - 1);
        }
        for (Term step : a.args().equals(List.of(z, z)) ? List.<Term>of() : steps) {
          feeds[role(step)][role(z)] = true;
          strictlyBelow.add(new int[] {role(step), role(z)});
        }
      } else if (axiom.is("TransitiveObjectProperty")) {
        composite.add(role(a));
      } else if (axiom.is("SubObjectPropertyOf")) {
        feeds[role(a)][role(z)] = true;
      } else if (axiom.is("EquivalentObjectProperties") || axiom.is("InverseObjectProperties")) {
        feeds[role(a)][role(z)] = true;
        feeds[role(z)][role(a)] = true;
      }
    }
    for (int via = 0; via < count; via++) {
      feeds[via][via] = true;
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          feeds[from][to] |= feeds[from][via] && feeds[via][to];
        }
      }
    }
    return strictlyBelow.stream().noneMatch(pair -> feeds[pair[1]][pair[0]])
        && axioms.stream()
            .flatMap(Term::parts)
            .flatMap(GlobalRestrictions::mustBeSimple)
            .noneMatch(simple -> composite.stream().anyMatch(c -> feeds[c][role(simple)]));
  }

  private static Stream<Term> mustBeSimple(Term term) {
    return switch (term.head()) {
      case "ObjectMinCardinality", "ObjectMaxCardinality", "ObjectExactCardinality" ->
          Stream.of(term.arg(1));
      case "ObjectHasSelf",
          "FunctionalObjectProperty",
          "IrreflexiveObjectProperty",
          "AsymmetricObjectProperty",
          "DisjointObjectProperties" ->
          term.args().stream();
      default -> Stream.of();
    };
  }

  private static int role(Term role) {
    return Oracle.ROLES.indexOf((role.args().isEmpty() ? role : role.arg(0)).head().charAt(1));
  }
}
