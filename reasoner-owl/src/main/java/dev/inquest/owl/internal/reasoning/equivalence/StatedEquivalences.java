package dev.inquest.owl.internal.reasoning.equivalence;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;

/**
 * The named classes that EquivalentClasses axioms join, directly or in a chain. They are taken once
 * from the whole input: if they followed the subset, removing an axiom could cause a fault.
 */
final class StatedEquivalences {
  private final Map<OWLClass, OWLClass> parents = new HashMap<>();

  StatedEquivalences(Dpi<OWLAxiom> dpi) {
    Stream.concat(
            Stream.of(dpi.knowledge(), dpi.background()),
            dpi.tests().stream()
                .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
                .map(TestCase::sentences))
        .flatMap(List::stream)
        .map(Sentence::formula)
        .forEach(this::add);
  }

  private void add(OWLAxiom axiom) {
    if (axiom instanceof OWLEquivalentClassesAxiom stated) {
      List<OWLClass> named =
          stated.operands().filter(c -> c.isOWLClass()).map(c -> c.asOWLClass()).toList();
      for (OWLClass other : named) {
        if (!join(named.get(0), other)) {
          parents.put(representative(other), representative(named.get(0)));
        }
      }
    }
  }

  boolean join(OWLClass first, OWLClass second) {
    return representative(first).equals(representative(second));
  }

  private OWLClass representative(OWLClass member) {
    OWLClass at = member;
    for (OWLClass parent = parents.get(at); parent != null; parent = parents.get(at)) {
      parents.put(at, parents.getOrDefault(parent, parent));
      at = parent;
    }
    return at;
  }
}
