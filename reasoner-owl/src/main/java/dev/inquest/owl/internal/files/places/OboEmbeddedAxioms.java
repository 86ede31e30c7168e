package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

/** The {@code owl-axioms} line of an OBO header: an ontology in escaped functional syntax. */
public final class OboEmbeddedAxioms {
  public static final String TAG = "owl-axioms";

  public final OboLine line;
  public final ParseTarget ontology = new ParseTarget();
  private final AxiomSpan.Layout layout;

  /** Where each character of the plain text stands in the file. */
  private final int[] offsets;

  public OboEmbeddedAxioms(String text, OboLine line) {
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
    layout = AxiomSpan.in(plain.toString(), OntologyDialect.FUNCTIONAL);
  }

  void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits) {
    List<OWLAxiom> all = ontology.inOrder();
    for (int i = 0; i < Math.min(all.size(), layout.axioms().size()); i++) {
      List<OWLAxiom> fresh = axioms.get(all.get(i).<OWLAxiom>getAxiomWithoutAnnotations());
      if (fresh != null) {
        AxiomSpan span = layout.axioms().get(i);
        String text =
            fresh.stream().map(FunctionalPrinter::annotated).collect(Collectors.joining("\n"));
        edits.replace(offsets[span.start()], offsets[span.end()], escaped(text));
      }
    }
  }

  public void add(String functional, TextEdits edits) {
    edits.replace(offsets[layout.close()], offsets[layout.close()], escaped(functional));
  }

  static String escaped(String text) {
    return text.replaceAll("[\\\\\"{}!]", "\\\\$0").replace("\n", "\\n");
  }
}
