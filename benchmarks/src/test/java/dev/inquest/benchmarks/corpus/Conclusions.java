package dev.inquest.benchmarks.corpus;

import dev.inquest.benchmarks.corpus.W3cManifest.Claim;
import dev.inquest.core.Dpi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;

/** Turns the conclusion of a W3C test into a test case. */
final class Conclusions {
  private static final OWLDataFactory F = OWLManager.getOWLDataFactory();
  private static final String DECLARATION =
      "<o:ObjectProperty xmlns:o='http://www.w3.org/2002/07/owl#'"
          + " xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:about='%s'/>";

  private Conclusions() {}

  /** Some conclusions in RDF rely on the premise to say that a property is no annotation. */
  static String declared(Claim claim, Dpi<OWLAxiom> premise) {
    String text = claim.conclusion();
    int end = text.lastIndexOf("</rdf:RDF");
    if (end < 0) {
      return text;
    }
    String declarations =
        premise.knowledge().stream()
            .flatMap(sentence -> sentence.formula().objectPropertiesInSignature())
            .distinct()
            .map(property -> DECLARATION.formatted(property.getIRI()))
            .collect(Collectors.joining());
    return text.substring(0, end) + declarations + text.substring(end);
  }

  /**
   * An anonymous individual is a name in a test case, but means "something" in a conclusion. So
   * each tree of them becomes a class expression.
   */
  static List<OWLAxiom> rolledUp(List<OWLAxiom> axioms) {
    List<OWLAxiom> goals = new ArrayList<>();
    for (OWLAxiom axiom : axioms) {
      if (axiom.anonymousIndividuals().findAny().isEmpty()) {
        goals.add(axiom);
      } else if (axiom instanceof OWLObjectPropertyAssertionAxiom edge) {
        goals.add(somewhere(edge.getSubject(), axioms));
      } else {
        goals.add(somewhere(((OWLClassAssertionAxiom) axiom).getIndividual(), axioms));
      }
    }
    return goals.stream().distinct().toList();
  }

  private static OWLAxiom somewhere(OWLIndividual root, List<OWLAxiom> axioms) {
    OWLClassExpression tree = tree(root, axioms);
    return root.isNamed()
        ? F.getOWLClassAssertionAxiom(tree, root)
        : F.getOWLSubClassOfAxiom(
            F.getOWLThing(), F.getOWLObjectSomeValuesFrom(F.getOWLTopObjectProperty(), tree));
  }

  private static OWLClassExpression tree(OWLIndividual root, List<OWLAxiom> axioms) {
    List<OWLClassExpression> parts = new ArrayList<>(List.of(F.getOWLThing()));
    for (OWLAxiom axiom : axioms) {
      if (axiom instanceof OWLClassAssertionAxiom type && type.getIndividual().equals(root)) {
        parts.add(type.getClassExpression());
      } else if (axiom instanceof OWLObjectPropertyAssertionAxiom edge
          && edge.getSubject().equals(root)) {
        OWLIndividual object = edge.getObject();
        parts.add(
            F.getOWLObjectSomeValuesFrom(
                edge.getProperty(),
                object.isNamed() ? F.getOWLObjectOneOf(object) : tree(object, axioms)));
      }
    }
    return F.getOWLObjectIntersectionOf(parts);
  }
}
