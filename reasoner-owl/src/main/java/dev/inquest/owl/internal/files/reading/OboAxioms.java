package dev.inquest.owl.internal.files.reading;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

/** The {@code owl-axioms} line of an OBO header: an ontology in escaped functional syntax. */
final class OboAxioms {
  static final String TAG = "owl-axioms";

  final OboLine line;
  final ParseTarget ontology = new ParseTarget();
  private final Span.Layout layout;

  /** Where each character of the plain text stands in the file. */
  private final int[] offsets;

  OboAxioms(String text, OboLine line) {
    this.line = line;
    offsets = new int[line.end() - line.start() + 1];
    StringBuilder plain = new StringBuilder();
    for (int at = text.indexOf(':', line.start()) + 1; at < line.end(); at++) {
      offsets[plain.length()] = at;
      char c = text.charAt(at);
      if (c == '\\' && at + 1 < line.end()) {
        c = text.charAt(++at);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'W' ? ' ' : c;
      }
      plain.append(c);
    }
    offsets[plain.length()] = line.end();
    new OWLFunctionalSyntaxOWLParser()
        .parse(
            new StringDocumentSource(plain.toString()),
            ontology,
            new OWLOntologyLoaderConfiguration());
    layout = Span.in(plain.toString(), Dialect.FUNCTIONAL);
  }

  void remove(Set<OWLAxiom> axioms, TextEdits edits) {
    List<OWLAxiom> all = ontology.inOrder();
    for (int i = 0; i < Math.min(all.size(), layout.axioms().size()); i++) {
      if (axioms.contains(all.get(i).<OWLAxiom>getAxiomWithoutAnnotations())) {
        Span span = layout.axioms().get(i);
        edits.replace(offsets[span.start()], offsets[span.end()], "");
      }
    }
  }

  void add(String functional, TextEdits edits) {
    edits.replace(offsets[layout.close()], offsets[layout.close()], escaped(functional));
  }

  static String escaped(String text) {
    return text.replaceAll("[\\\\\"{}!]", "\\\\$0").replace("\n", "\\n");
  }
}
