package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.LineIndex;
import dev.inquest.text.TextEdits;
import java.util.List;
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
  public void remove(Set<OWLAxiom> axioms, TextEdits edits) {
    for (int i = 0; fits && i < layout.axioms().size(); i++) {
      if (axioms.contains(file.ontology().inOrder().get(i).getAxiomWithoutAnnotations())) {
        edits.cutWithLines(layout.axioms().get(i).start(), layout.axioms().get(i).end());
      }
    }
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    if (fits) {
      FunctionalPrinter printer =
          new FunctionalPrinter(this::abbreviated, OWLAnonymousIndividual::toStringID);
      edits.insertLines(
          layout.close(),
          file.dialect() == OntologyDialect.FUNCTIONAL
              ? axioms.stream().map(printer::print).collect(Collectors.joining("\n"))
              : AxiomSnippets.xml(file, axioms));
    }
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
