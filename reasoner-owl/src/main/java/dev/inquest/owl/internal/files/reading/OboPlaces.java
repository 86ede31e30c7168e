package dev.inquest.owl.internal.files.reading;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.obolibrary.oboformat.parser.OBOFormatConstants;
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
final class OboPlaces implements Places {
  private final OboReader reader;

  OboPlaces(OboReader reader) {
    this.reader = reader;
  }

  Map<String, String> prefixes() {
    return reader.prefixes;
  }

  List<OboLine> untranslated() {
    return reader.untranslated;
  }

  /** Returns the first line in a stanza of each tag that OBO does not have. */
  List<OboLine> unknownTags() {
    Set<String> seen = new HashSet<>(Set.of("["));
    return reader.lines.stream()
        .filter(line -> !(line.ofInstance() && line.tag().equals("instance_of")))
        .filter(line -> !line.stanza().isEmpty() && seen.add(line.tag()))
        .filter(line -> OBOFormatConstants.getTag(line.tag()) == null)
        .filter(line -> !line.tag().matches("(exact|narrow|broad|related)_synonym"))
        .toList();
  }

  private List<OboLine> lines(OWLAxiom axiom) {
    return reader.sources.getOrDefault(axiom.<OWLAxiom>getAxiomWithoutAnnotations(), List.of());
  }

  @Override
  public int line(int position, OWLAxiom axiom) {
    return lines(axiom).stream().mapToInt(OboLine::number).min().orElse(0);
  }

  @Override
  public void remove(Set<OWLAxiom> axioms, TextEdits edits) {
    reader.embedded.forEach(embedded -> embedded.remove(axioms, edits));
    axioms.stream()
        .flatMap(axiom -> lines(axiom).stream())
        .filter(line -> !line.tag().equals(OboAxioms.TAG))
        .distinct()
        .forEach(line -> edits.cutWithLines(line.start(), line.end()));
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    Map<IRI, OboLine> lastLines = new HashMap<>();
    Map<IRI, OboLine> ofInstances = new HashMap<>();
    reader.lines.stream()
        .filter(line -> !line.stanza().isEmpty() && !line.tag().equals("["))
        .forEach(
            line ->
                (line.ofInstance() ? ofInstances : lastLines)
                    .put(reader.oboIdToIRI(line.stanza()), line));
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
    if (reader.embedded.isEmpty()) {
      OboLine first = reader.lines.get(0);
      String line = OboAxioms.TAG + ": " + OboAxioms.escaped("Ontology(\n" + others + ")");
      reader.lines.stream()
          .takeWhile(header -> !header.tag().equals("["))
          .reduce((a, b) -> b)
          .ifPresentOrElse(
              last -> edits.insertLinesBelow(last.end(), line),
              () -> edits.insertLines(first.start(), line));
    } else {
      reader.embedded.get(0).add(others.toString(), edits);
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
