package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The constructs that priors are given for. Object and data forms count as one. */
final class Constructs {
  /** By a part of the name in functional syntax; the first that fits counts. */
  private static final List<Map.Entry<String, String>> BY_PART =
      List.of(
          Map.entry("SubClassOf", "subclass"),
          Map.entry("Equivalent", "equivalent"),
          Map.entry("Disjoint", "disjoint"),
          Map.entry("IntersectionOf", "and"),
          Map.entry("UnionOf", "or"),
          Map.entry("ComplementOf", "not"),
          Map.entry("SomeValuesFrom", "some"),
          Map.entry("AllValuesFrom", "only"),
          Map.entry("HasValue", "value"),
          Map.entry("HasSelf", "self"),
          Map.entry("MinCardinality", "min"),
          Map.entry("MaxCardinality", "max"),
          Map.entry("ExactCardinality", "exactly"),
          Map.entry("OneOf", "one-of"),
          Map.entry("DatatypeRestriction", "facet"),
          Map.entry("Domain", "domain"),
          Map.entry("PropertyRange", "range"),
          Map.entry("PropertyOf", "subproperty"),
          Map.entry("Chain", "chain"),
          Map.entry("InverseFunctional", "inverse-functional"),
          Map.entry("Inverse", "inverse"),
          Map.entry("Functional", "functional"),
          Map.entry("Transitive", "transitive"),
          Map.entry("Symmetric", "symmetric"),
          Map.entry("Asymmetric", "asymmetric"),
          Map.entry("Reflexive", "reflexive"),
          Map.entry("Irreflexive", "irreflexive"),
          Map.entry("ClassAssertion", "type"),
          Map.entry("Negative", "negative-fact"),
          Map.entry("PropertyAssertion", "fact"),
          Map.entry("SameIndividual", "same"),
          Map.entry("DifferentIndividuals", "different"),
          Map.entry("HasKey", "key"),
          Map.entry("DatatypeDefinition", "datatype"),
          Map.entry("Rule", "rule"));

  private Constructs() {}

  static List<String> all() {
    return BY_PART.stream().map(Map.Entry::getValue).toList();
  }

  static List<String> of(Term term) {
    List<String> uses = new ArrayList<>();
    collect(term, uses);
    return uses;
  }

  private static void collect(Term term, List<String> uses) {
    BY_PART.stream()
        .filter(e -> term.name().contains(e.getKey()))
        .findFirst()
        .ifPresent(e -> uses.add(e.getValue()));
    for (Object argument : term.arguments()) {
      if (argument instanceof Term inner) {
        collect(inner, uses);
      }
    }
  }
}
