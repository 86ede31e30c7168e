package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** OBO, where an axiom is one line of a stanza, several with one tag, or part of the header. */
public record OboPlaces(
    List<OboLine> all,
    Map<OWLAxiom, List<OboLine>> sources,
    List<OboEmbeddedAxioms> embedded,
    Function<String, IRI> iriOfId)
    implements AxiomPlaces {
  private List<OboLine> lines(OWLAxiom axiom) {
    return sources.getOrDefault(axiom.<OWLAxiom>getAxiomWithoutAnnotations(), List.of());
  }

  @Override
  public int line(int position, OWLAxiom axiom) {
    return lines(axiom).stream().mapToInt(OboLine::number).min().orElse(0);
  }

  @Override
  public void remove(Set<OWLAxiom> axioms, TextEdits edits) {
    embedded.forEach(block -> block.remove(axioms, edits));
    axioms.stream()
        .flatMap(axiom -> lines(axiom).stream())
        .filter(line -> !line.tag().equals(OboEmbeddedAxioms.TAG))
        .distinct()
        .forEach(line -> edits.cutWithLines(line.start(), line.end()));
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    Map<IRI, OboLine> lastLines = new HashMap<>();
    Map<IRI, OboLine> ofInstances = new HashMap<>();
    all.stream()
        .filter(line -> !line.stanza().isEmpty() && !line.tag().equals("["))
        .forEach(
            line ->
                (line.ofInstance() ? ofInstances : lastLines)
                    .put(iriOfId.apply(line.stanza()), line));
    Function<OWLEntity, Optional<OboLine>> stanzas =
        entity ->
            Optional.ofNullable(
                (entity.isOWLNamedIndividual() ? ofInstances : lastLines).get(entity.getIRI()));
    StringBuilder others = new StringBuilder();
    for (OWLAxiom axiom : axioms) {
      if (!addToStanza(axiom, stanzas, edits)) {
        others.append(FunctionalPrinter.canonical(axiom)).append('\n');
      }
    }
    if (others.isEmpty()) {
      return;
    }
    if (embedded.isEmpty()) {
      OboLine first = all.get(0);
      String line =
          OboEmbeddedAxioms.TAG + ": " + OboEmbeddedAxioms.escaped("Ontology(\n" + others + ")");
      all.stream()
          .takeWhile(header -> !header.tag().equals("["))
          .reduce((a, b) -> b)
          .ifPresentOrElse(
              last -> edits.insertLinesBelow(last.end(), line),
              () -> edits.insertLines(first.start(), line));
    } else {
      embedded.get(0).add(others.toString(), edits);
    }
  }

  private static boolean addToStanza(
      OWLAxiom axiom, Function<OWLEntity, Optional<OboLine>> stanzas, TextEdits edits) {
    String tag;
    List<? extends OWLObject> parts;
    if (axiom instanceof OWLSubClassOfAxiom a
        && a.getSuperClass() instanceof OWLObjectSomeValuesFrom some) {
      tag = "relationship:";
      parts = List.of(a.getSubClass(), some.getProperty(), some.getFiller());
    } else if (axiom instanceof OWLSubClassOfAxiom a) {
      tag = "is_a:";
      parts = List.of(a.getSubClass(), a.getSuperClass());
    } else if (axiom instanceof OWLDisjointClassesAxiom a && a.getOperandsAsList().size() == 2) {
      tag = "disjoint_from:";
      parts = a.getOperandsAsList();
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      tag = "instance_of:";
      parts = List.of(a.getIndividual(), a.getClassExpression());
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      tag = "relationship:";
      parts = List.of(a.getSubject(), a.getProperty(), a.getObject());
    } else {
      return false;
    }
    List<OboLine> known = new ArrayList<>();
    for (OWLObject part : parts) {
      OboLine stanza = part instanceof OWLEntity entity ? stanzas.apply(entity).orElse(null) : null;
      if (stanza == null) {
        return false;
      }
      known.add(stanza);
    }
    edits.insertLinesBelow(
        known.get(0).end(),
        known.stream()
            .skip(1)
            .map(OboLine::stanza)
            .collect(Collectors.joining(" ", tag + " ", "")));
    return true;
  }
}
