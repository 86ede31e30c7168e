package dev.inquest.owl.oracle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides consistency from the direct semantics. All other questions are reduced to that. */
interface Oracle {
  String CLASSES = "ABCD";
  String ROLES = "rstuv";
  String DATA_PROPERTIES = "opq";

  /** Tells whether the axioms have no model, or nothing if that is beyond this oracle. */
  Optional<Boolean> inconsistent(List<Term> axioms);

  default Optional<Boolean> entails(List<Term> axioms, Term goal) {
    return inconsistent(with(axioms, denial(goal)));
  }

  default Optional<Boolean> unsatisfiable(List<Term> axioms, String name) {
    String member =
        CLASSES.contains(name.substring(1))
            ? "ClassAssertion(" + name + " _:x)"
            : ROLES.contains(name.substring(1))
                ? "ObjectPropertyAssertion(" + name + " _:x _:y)"
                : "ClassAssertion(DataSomeValuesFrom(" + name + " rdfs:Literal) _:x)";
    return inconsistent(with(axioms, member));
  }

  default Optional<Boolean> incoherent(List<Term> axioms) {
    Optional<Boolean> result = inconsistent(axioms);
    for (String name : subjects(axioms)) {
      if (result.orElse(false)) {
        break;
      }
      Optional<Boolean> empty = unsatisfiable(axioms, name);
      result = empty.orElse(true) ? empty : result;
    }
    return result;
  }

  static List<String> subjects(List<Term> axioms) {
    return Term.names(axioms, CLASSES + ROLES + DATA_PROPERTIES);
  }

  private static List<Term> with(List<Term> axioms, String more) {
    return Stream.concat(axioms.stream(), Term.all(more).stream()).toList();
  }

  /**
   * Returns assertions that hold just where the goal fails. Rules and keys skip their unnamed
   * witnesses.
   */
  static String denial(Term goal) {
    Term first = goal.arg(0);
    Term last = goal.last();
    return switch (goal.head()) {
      case "ClassAssertion" -> "ClassAssertion(ObjectComplementOf(%s) %s)".formatted(first, last);
      case "SubClassOf" ->
          "ClassAssertion(%s _:x) ClassAssertion(ObjectComplementOf(%s) _:x)"
              .formatted(first, last);
      case "DisjointClasses" ->
          "ClassAssertion(%s _:x) ClassAssertion(%s _:x)".formatted(first, last);
      case "ObjectPropertyAssertion", "DataPropertyAssertion" -> "Negative" + goal;
      case "SameIndividual" -> "DifferentIndividuals(%s %s)".formatted(first, last);
      case "SubObjectPropertyOf" ->
          (first.is("ObjectPropertyChain")
                  ? "ObjectPropertyAssertion(%s _:x _:z) ObjectPropertyAssertion(%s _:z _:y)"
                      .formatted(first.arg(0), first.arg(1))
                  : "ObjectPropertyAssertion(%s _:x _:y)".formatted(first))
              + " NegativeObjectPropertyAssertion(%s _:x _:y)".formatted(last);
      case "TransitiveObjectProperty" ->
          denial(
              Term.of("SubObjectPropertyOf(ObjectPropertyChain(%1$s %1$s) %1$s)".formatted(first)));
      default -> throw new IllegalArgumentException(goal.toString());
    };
  }
}
