package dev.inquest.owl.internal.format;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.syntax.Formulas;
import dev.inquest.owl.internal.syntax.OwlLogic;
import dev.inquest.owl.internal.syntax.OwlSyntax;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** An ontology whose logical axioms are the suspects, and whose imports are trusted. */
final class OwlDocument implements Document<OWLAxiom> {
  private final Dpi<OWLAxiom> dpi;
  private final Input input;
  private final Dialect dialect;
  private final Map<IRI, Set<OWLEntity>> importedEntities;

  private OwlDocument(
      Dpi<OWLAxiom> dpi, Input input, Dialect dialect, Map<IRI, Set<OWLEntity>> importedEntities) {
    this.dpi = dpi;
    this.input = input;
    this.dialect = dialect;
    this.importedEntities = importedEntities;
  }

  static OwlDocument read(Input input, Dialect dialect, IRI base, ReadContext context) {
    OwlSyntax syntax = (OwlSyntax) context.syntax(new OwlLogic());
    Dpi.Builder<OWLAxiom> dpi = Dpi.builder(OwlLogic.NAME, syntax).require(OwlLogic.COHERENCY);
    ImportClosure closure = new ImportClosure(context);
    OntologyFile root;
    try {
      root = closure.read(input, dialect, base);
    } catch (InputException e) {
      if (dialect == Dialect.MANCHESTER) {
        closure.refuseMissing(); // The likelier cause, for this parser refuses undeclared names.
      }
      throw e;
    }
    closure.checkComplete(root, dpi);
    for (OntologyFile file : Stream.concat(Stream.of(root), closure.imported.stream()).toList()) {
      syntax.learn(file.ontology, Sentences.prefixes(file.format));
      file.sentences().forEach(file.equals(root) ? dpi::suspect : dpi::trust);
      Leftovers.report(file, dpi, context);
    }
    if (root.axioms.isEmpty()) {
      context.warn(
          input.line(0),
          "This file has no logical axiom"
              + (closure.imported.isEmpty() ? "." : " of its own, and its imports are trusted."));
    }
    return new OwlDocument(dpi.build(), input, dialect, closure.entities);
  }

  @Override
  public Dpi<OWLAxiom> dpi() {
    return dpi;
  }

  @Override
  public Input subject() {
    return input;
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<OWLAxiom> added, Path target) {
    Set<OWLAxiom> gone =
        dpi.suspects(dpi.positions(removed)).stream()
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    // Parsed anew, so that the document need not hold on to the ontology and its annotations.
    OntologyFile file = parse(input);
    List<OWLAxiom> fresh =
        added.stream()
            .map(Formulas::of)
            .distinct()
            .filter(axiom -> gone.contains(axiom) || !file.axioms.containsKey(axiom))
            .toList();
    List<OWLAxiom> expected =
        Stream.concat(
                file.axioms.keySet().stream().filter(axiom -> !gone.contains(axiom)),
                fresh.stream())
            .toList();
    byte[] result = new Rewriter(file, gone, fresh).write();
    Rewriter.check(expected, parse(new Input(target, input.name(), result)), dpi.syntax());
    return result;
  }

  private OntologyFile parse(Input content) {
    return new OntologyFile(
        content,
        dialect,
        OntologyFile.NOWHERE,
        iri -> importedEntities.getOrDefault(iri, Set.of()));
  }
}
