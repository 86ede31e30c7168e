package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.LineIndex;
import dev.inquest.text.TextEdits;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Functional syntax and OWL/XML, which list axioms in the order in which they are parsed. */
public final class ListedPlaces implements AxiomPlaces {
  private final ParsedText file;
  private final AxiomSpan.Layout layout;
  private final LineIndex lines;
  private final boolean fits;

  public ListedPlaces(ParsedText file) {
    this.file = file;
    lines = new LineIndex(file.text());
    layout = AxiomSpan.in(file.text(), file.dialect());
    fits = layout.close() >= 0 && layout.axioms().size() == file.ontology().inOrder().size();
  }

  @Override
  public int line(int position, OWLAxiom axiom) {
    return fits ? lines.at(layout.axioms().get(position).start()) : 0;
  }

  @Override
  public void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits) {
    Set<OWLAxiom> seen = new HashSet<>();
    for (int i = 0; fits && i < layout.axioms().size(); i++) {
      OWLAxiom old = file.ontology().inOrder().get(i);
      List<OWLAxiom> all = axioms.get(old.<OWLAxiom>getAxiomWithoutAnnotations());
      if (all != null) {
        AxiomSpan span = layout.axioms().get(i);
        List<OWLAxiom> here =
            all.stream()
                .filter(a -> a.annotationsAsList().equals(old.annotationsAsList()))
                .toList();
        if (here.isEmpty() || !seen.add(old)) {
          edits.cutWithLines(span.start(), span.end());
        } else {
          edits.replace(span.start(), span.end(), inPlaceOf(span, here, edits));
        }
      }
    }
  }

  private String inPlaceOf(AxiomSpan span, List<OWLAxiom> axioms, TextEdits edits) {
    String text = file.text();
    if (file.dialect() == OntologyDialect.OWL_XML) {
      XmlSnippet snippet = new XmlSnippet(file, axioms);
      return snippet.written(snippet.elements(), Margins.at(text, span.start()));
    }
    String lineBreak = edits.lineEnd() + edits.indentation(span.start());
    return axioms.stream()
        .map(axiom -> span.annotate(functional(axiom), text))
        .collect(Collectors.joining(lineBreak));
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    if (fits) {
      edits.insertLines(
          layout.close(),
          file.dialect() == OntologyDialect.FUNCTIONAL
              ? axioms.stream().map(this::functional).collect(Collectors.joining("\n"))
              : new XmlSnippet(file, axioms).lines());
    }
  }

  private String functional(OWLAxiom axiom) {
    return new FunctionalPrinter(this::abbreviated, OWLAnonymousIndividual::toStringID)
        .print(axiom);
  }

  private String abbreviated(IRI iri) {
    String full = iri.toString();
    return new TreeMap<>(Sentences.prefixes(file.format()))
        .entrySet().stream()
            .filter(
                prefix ->
                    full.startsWith(prefix.getValue())
                        && full.substring(prefix.getValue().length()).matches("[A-Za-z_][\\w-]*"))
            .map(prefix -> prefix.getKey() + full.substring(prefix.getValue().length()))
            .findFirst()
            .orElse(iri.toQuotedString());
  }
}
