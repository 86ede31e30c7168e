package dev.inquest.owl.internal.files;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.files.alignment.Alignments;
import dev.inquest.owl.internal.files.imports.ImportClosure;
import dev.inquest.owl.internal.files.reading.Misreadings;
import dev.inquest.owl.internal.files.reading.OboMacros;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import dev.inquest.owl.internal.files.reading.UnparsedTriples;
import dev.inquest.owl.internal.files.rewriting.OntologyRewriter;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** An ontology whose logical axioms are the suspects, and whose imports are trusted by default. */
final class OwlDocument implements Document<OWLAxiom> {
  private final Dpi<OWLAxiom> dpi;
  private final Input input;
  private final OntologyDialect dialect;
  private final Map<IRI, Set<OWLEntity>> importedEntities;
  private final Map<String, Source> importedSuspects;

  /** What the file has for each sentence that a macro made. */
  private final Map<OWLAxiom, List<OWLAxiom>> written;

  private OwlDocument(
      Dpi<OWLAxiom> dpi,
      Input input,
      OntologyDialect dialect,
      Map<IRI, Set<OWLEntity>> importedEntities,
      Map<String, Source> importedSuspects,
      Map<OWLAxiom, List<OWLAxiom>> written) {
    this.written = written;
    this.importedSuspects = importedSuspects;
    this.dpi = dpi;
    this.input = input;
    this.dialect = dialect;
    this.importedEntities = importedEntities;
  }

  static OwlDocument read(Input input, OntologyDialect dialect, IRI base, ReadContext context) {
    OwlSyntax syntax = (OwlSyntax) context.syntax(new OwlLogic());
    Dpi.Builder<OWLAxiom> dpi = Dpi.builder(OwlLogic.NAME, syntax).require(OwlLogic.COHERENCY);
    ImportClosure closure = new ImportClosure(context);
    OntologyFile root;
    try {
      root = closure.read(input, dialect, base);
    } catch (InputException e) {
      if (dialect == OntologyDialect.MANCHESTER) {
        closure.refuseMissing(); // The likelier cause, for this parser refuses undeclared names.
      }
      throw e;
    }
    closure.checkComplete(root, dpi);
    boolean suspectsImports =
        context.values(OwlOptions.SUSPECT_IMPORTS).contains("true") || context.suspectsImports();
    Map<String, Source> importedSuspects = new HashMap<>();
    Set<OWLAxiom> suspects = new HashSet<>();
    context.values(OwlOptions.LANGUAGE).forEach(syntax::preferLanguage);
    List<OntologyFile> files = Stream.concat(Stream.of(root), closure.imported.stream()).toList();
    files.forEach(file -> syntax.learn(file.ontology, file.prefixes()));
    OboMacros macros = new OboMacros(files, syntax, context);
    for (OntologyFile file : files) {
      if (file.equals(root) || context.holdsSuspects(file.input.name(), suspectsImports)) {
        for (Sentence<OWLAxiom> sentence : macros.sentences(file)) {
          context.cancellation().check();
          if (!file.equals(root)) {
            importedSuspects.putIfAbsent(sentence.id(), sentence.source());
          }
          if (suspects.add(sentence.formula())) {
            dpi.suspect(sentence);
          }
        }
      } else {
        macros.sentences(file).forEach(dpi::trust);
      }
      new Misreadings(file, dpi, context).report();
      // Files that are read later could use any name.
      UnparsedTriples.report(
          file,
          dpi,
          context,
          iri ->
              !closure.imported.isEmpty()
                  || !context.isMain()
                  || context.isGiven(Alignments.OPTION)
                  || syntax.knows(iri.toQuotedString()));
    }
    if (root.axioms.isEmpty() && macros.written.isEmpty() && suspects.isEmpty()) {
      context.warn(
          input.line(0),
          "This file has no logical axiom"
              + (closure.imported.isEmpty() ? "." : " of its own, and its imports are trusted."));
    }
    return new OwlDocument(
        dpi.build(), input, dialect, closure.entities, importedSuspects, macros.written);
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
  public Optional<String> howToSuspect(Sentence<OWLAxiom> trusted) {
    String file = trusted.source().file();
    return Optional.of(
            "To suspect the axioms of that import, give "
                + Option.mention("suspect-file", file)
                + "; for all imports, "
                + Option.mention(OwlOptions.SUSPECT_IMPORTS.name())
                + ".")
        .filter(unused -> dpi.background().contains(trusted));
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<OWLAxiom> added, Path target) {
    refuseImported(removed);
    Set<OWLAxiom> gone =
        dpi.suspects(dpi.positions(removed)).stream()
            .map(Sentence::formula)
            .flatMap(
                axiom ->
                    Stream.concat(
                        Stream.of(axiom), written.getOrDefault(axiom, List.of()).stream()))
            .collect(Collectors.toSet());
    // Parsed anew, so that the document need not hold on to the ontology and its annotations.
    OntologyFile file = parse(input);
    List<OWLAxiom> fresh =
        added.stream()
            .map(Formulas::of)
            .distinct()
            .filter(axiom -> gone.contains(axiom) || !file.axioms.containsKey(axiom))
            .toList();
    return new OntologyRewriter(file, gone, fresh)
        .write(
            bytes -> parse(new Input(target, input.name(), bytes, input.charset())), dpi.syntax());
  }

  /** A repair writes one file, and an axiom that an import also states would still hold. */
  private void refuseImported(Set<String> removed) {
    List<String> ids = removed.stream().filter(importedSuspects::containsKey).sorted().toList();
    if (!ids.isEmpty()) {
      Source source = importedSuspects.getOrDefault(ids.get(0), Source.NONE);
      throw new InputException(
          source,
          "axiom "
              + ids.get(0)
              + " stands in this imported file, and a repair writes only "
              + input.name(),
          "Repair the import by itself: repair "
              + source.file()
              + " with "
              + Option.together(
                  Option.mention(
                      "remove",
                      ids.stream()
                          .filter(
                              id ->
                                  importedSuspects
                                      .getOrDefault(id, source)
                                      .file()
                                      .equals(source.file()))
                          .collect(Collectors.joining(","))),
                  Option.mention("output", "FILE"))
              + ". If it is not yours to change, add "
              + Option.mention("trust-file", source.file())
              + ".");
    }
  }

  private OntologyFile parse(Input content) {
    return new OntologyFile(
        content,
        dialect,
        OntologyFile.NOWHERE,
        iri -> importedEntities.getOrDefault(iri, Set.of()));
  }
}
