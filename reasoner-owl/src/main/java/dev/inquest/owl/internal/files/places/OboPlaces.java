package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;

/** OBO, where an axiom is one line of a stanza, several with one tag, or part of the header. */
public record OboPlaces(
    String text,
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
  public void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits) {
    embedded.forEach(block -> block.replace(axioms, edits));
    OboStanzas stanzas = new OboStanzas(text, all, iriOfId);
    axioms.keySet().stream().flatMap(axiom -> lines(axiom).stream()).forEach(stanzas::forget);
    List<OWLAxiom> others = new ArrayList<>();
    axioms.forEach(
        (old, fresh) -> {
          List<OboLine> lines =
              lines(old).stream()
                  .filter(line -> !line.tag().equals(OboEmbeddedAxioms.TAG))
                  .distinct()
                  .toList();
          lines.forEach(line -> edits.cutWithLines(line.start(), line.end()));
          Set<OWLAxiom> written = new HashSet<>();
          for (OWLAxiom axiom : lines.isEmpty() ? List.<OWLAxiom>of() : fresh) {
            OWLAxiom bare = axiom.getAxiomWithoutAnnotations();
            if (written.contains(bare) || stanzas.put(bare, lines, edits)) {
              written.add(bare);
            } else {
              others.add(axiom);
            }
          }
          if (written.isEmpty() && !fresh.isEmpty()) {
            lines.forEach(line -> edits.insertLinesBelow(line.end(), stanzas.remark(line)));
          }
        });
    embed(others, edits);
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    OboStanzas stanzas = new OboStanzas(text, all, iriOfId);
    List<OWLAxiom> others = new ArrayList<>();
    for (OWLAxiom axiom : axioms) {
      if (!stanzas.put(axiom, List.of(), edits)) {
        others.add(axiom);
      }
    }
    embed(others, edits);
  }

  private void embed(List<OWLAxiom> axioms, TextEdits edits) {
    String others =
        axioms.stream()
            .map(a -> FunctionalPrinter.annotated(a) + "\n")
            .collect(Collectors.joining());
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
      embedded.get(0).add(others, edits);
    }
  }
}
