package dev.inquest.owl.internal.axiom;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomSetShortCut;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;

/**
 * An OBO macro: axioms about {@link #X} and {@link #Y}. That of an expression has one, which puts X
 * under the expression.
 */
public record Macro(List<OWLAxiom> template) {
  public static final IRI X = IRI.create("urn:inquest:macro:X");
  public static final IRI Y = IRI.create("urn:inquest:macro:Y");

  /** A macro that repeats ?Y doubles with each level at which it is used. */
  private static final int LONGEST = 1_000_000;

  private static final OWLDataFactory FACTORY = ParseTarget.FACTORY;

  /** Returns what the assertion of a subject and a value expands to. */
  public List<OWLAxiom> assertion(IRI subject, IRI value) {
    FunctionalPrinter printer =
        new FunctionalPrinter(
            iri -> (iri.equals(X) ? subject : iri.equals(Y) ? value : iri).toQuotedString(),
            individual -> individual.toStringID());
    return template.stream().map(printer::print).map(Formulas::read).toList();
  }

  /** Returns an axiom with each "p some Y" and "p value Y" replaced by the macro of p. */
  public static OWLAxiom expressions(OWLAxiom axiom, Map<IRI, Macro> macros) {
    return Formulas.read(FunctionalPrinter.CANONICAL.text(expanded(Term.of(axiom), macros)));
  }

  private static Object expanded(Object part, Map<IRI, Macro> macros) {
    if (!(part instanceof Term term)) {
      return part;
    }
    List<Object> parts = term.arguments().stream().map(each -> expanded(each, macros)).toList();
    Macro macro =
        term.name().matches("Object(SomeValuesFrom|HasValue)")
                && parts.get(0) instanceof OWLEntity property
            ? macros.get(property.getIRI())
            : null;
    if (macro == null) {
      return new Term(term.name(), parts);
    }
    String text =
        FunctionalPrinter.CANONICAL
            .text(Term.of(macro.template.get(0)).arguments().get(1))
            .replace(Y.toQuotedString(), FunctionalPrinter.CANONICAL.text(parts.get(1)));
    if (text.length() > LONGEST) {
      throw new InputException("its expansion is too large", "Nest it less.");
    }
    return text;
  }

  /**
   * Returns one axiom that says just what all of these say, since a suspect is one axiom.
   *
   * @throws InputException if OWL has none
   */
  public static OWLAxiom conjunction(Collection<OWLAxiom> given) {
    List<OWLAxiom> axioms = given.stream().distinct().toList();
    if (axioms.size() == 1) {
      return axioms.get(0);
    }
    if (axioms.size() == 2) {
      OWLAxiom second = axioms.get(1);
      if (axioms.get(0) instanceof OWLEquivalentClassesAxiom a
          && second instanceof OWLEquivalentClassesAxiom b
          && a.classExpressions().anyMatch(b::contains)) {
        return FACTORY.getOWLEquivalentClassesAxiom(
            Stream.concat(a.classExpressions(), b.classExpressions()).distinct().toList());
      } else if (axioms.get(0) instanceof OWLObjectPropertyRangeAxiom a
          && second instanceof OWLObjectPropertyRangeAxiom b
          && a.getProperty().equals(b.getProperty())) {
        return FACTORY.getOWLObjectPropertyRangeAxiom(
            a.getProperty(), FACTORY.getOWLObjectIntersectionOf(a.getRange(), b.getRange()));
      }
    }
    List<OWLSubClassOfAxiom> all = axioms.stream().flatMap(Macro::inclusions).toList();
    List<OWLClassExpression> subs =
        all.stream().map(OWLSubClassOfAxiom::getSubClass).distinct().toList();
    List<OWLClassExpression> supers =
        all.stream().map(OWLSubClassOfAxiom::getSuperClass).distinct().toList();
    if (subs.size() == 1 || supers.size() == 1) {
      return FACTORY.getOWLSubClassOfAxiom(
          FACTORY.getOWLObjectUnionOf(subs), FACTORY.getOWLObjectIntersectionOf(supers));
    }
    List<OWLClassExpression> exceptions = new ArrayList<>();
    for (OWLSubClassOfAxiom each : all) {
      exceptions.add(
          FACTORY.getOWLObjectIntersectionOf(
              each.getSubClass(), each.getSuperClass().getObjectComplementOf()));
    }
    return FACTORY.getOWLSubClassOfAxiom(
        FACTORY.getOWLObjectUnionOf(exceptions), FACTORY.getOWLNothing());
  }

  private static Stream<OWLSubClassOfAxiom> inclusions(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      return Stream.of(inclusion);
    } else if (axiom instanceof OWLDisjointClassesAxiom a && a.getOperandsAsList().size() == 2) {
      List<OWLClassExpression> pair = a.getOperandsAsList();
      return Stream.of(
          FACTORY.getOWLSubClassOfAxiom(pair.get(0), pair.get(1).getObjectComplementOf()));
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      return Stream.of(a.getOWLEquivalentClassesAxiom(), a.getOWLDisjointClassesAxiom())
          .flatMap(Macro::inclusions);
    } else if (axiom instanceof OWLSubClassOfAxiomSetShortCut several) {
      return several.asOWLSubClassOfAxioms().stream();
    } else if (axiom instanceof OWLSubClassOfAxiomShortCut one) {
      return Stream.of(one.asOWLSubClassOfAxiom());
    }
    throw new InputException(
        "it does not fit in one axiom with the rest of its line", "State the expansion itself.");
  }
}
