package dev.inquest.owl.internal.files;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.files.alignment.Alignments;
import dev.inquest.owl.internal.files.imports.ImportClosure;
import dev.inquest.owl.internal.files.reading.AnonymousNames;
import dev.inquest.owl.internal.files.reading.Misreadings;
import dev.inquest.owl.internal.files.reading.OboMacros;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import dev.inquest.owl.internal.files.reading.UnparsedTriples;
import dev.inquest.owl.internal.files.rewriting.OntologyRewriter;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** An ontology whose logical axioms are the suspects, and whose imports are trusted by default. */
final class OwlDocument implements Document<OWLAxiom> {
  private final Dpi<OWLAxiom> dpi;
  private final Input input;

  /** The files that hold suspects, the main one first. */
  private final List<Holder> holders;

  private final Map<IRI, Set<OWLEntity>> importedEntities;

  /** What the files have for each sentence that a macro made. */
  private final Map<OWLAxiom, List<OWLAxiom>> written;

  private final ReadContext context;

  /** Enough to parse a file anew, so that its ontology and annotations need not be held. */
  private record Holder(
      Input input, OntologyDialect dialect, IRI base, Map<OWLAxiom, Source> suspects) {}

  private OwlDocument(
      Dpi<OWLAxiom> dpi,
      List<Holder> holders,
      Map<IRI, Set<OWLEntity>> importedEntities,
      Map<OWLAxiom, List<OWLAxiom>> written,
      ReadContext context) {
    this.dpi = dpi;
    this.input = holders.get(0).input();
    this.holders = holders;
    this.importedEntities = importedEntities;
    this.written = written;
    this.context = context;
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
    List<Holder> holders = new ArrayList<>();
    Set<OWLAxiom> suspects = new HashSet<>();
    context.values(OwlOptions.LANGUAGE).forEach(syntax::preferLanguage);
    List<OntologyFile> files = Stream.concat(Stream.of(root), closure.imported.stream()).toList();
    files.forEach(file -> syntax.learn(file.ontology, file.prefixes()));
    OboMacros macros = new OboMacros(files, syntax, context);
    for (OntologyFile file : files) {
      if (file.equals(root) || context.holdsSuspects(file.input.name(), suspectsImports)) {
        Holder holder = new Holder(file.input, file.dialect, file.base, new HashMap<>());
        holders.add(holder);
        for (Sentence<OWLAxiom> sentence : macros.sentences(file)) {
          context.cancellation().check();
          holder.suspects().put(sentence.formula(), sentence.source());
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
    return new OwlDocument(dpi.build(), holders, closure.entities, macros.written, context);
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
    for (Sentence<OWLAxiom> sentence : dpi.suspects(dpi.positions(removed))) {
      for (Holder imported : holders.subList(1, holders.size())) {
        Source source = imported.suspects().get(sentence.formula());
        if (source != null) {
          throw new InputException(
              source,
              "axiom "
                  + sentence.id()
                  + " stands in this imported file, and only "
                  + input.name()
                  + " is written",
              "Repair the import by itself. If it is not yours to change, add "
                  + Option.mention("trust-file", source.file())
                  + ".");
        }
      }
    }
    return Objects.requireNonNull(
        amend(new Amendment<>(removed, Map.of(), added), file -> target).get(input));
  }

  /** An axiom changes in each file that states it. Additions go in the main file. */
  @Override
  public Map<Input, byte[]> amend(Amendment<OWLAxiom> amendment, Function<Input, Path> target) {
    List<Sentence<OWLAxiom>> removed = dpi.suspects(dpi.positions(amendment.removed()));
    Map<Input, byte[]> files = new LinkedHashMap<>();
    for (Holder holder : holders) {
      Map<OWLAxiom, List<OWLAxiom>> gone = new HashMap<>();
      for (Sentence<OWLAxiom> sentence : removed) {
        if (holder.suspects().containsKey(sentence.formula())) {
          List<OWLAxiom> fresh = formulas(amendment.inPlaceOf(sentence.id()));
          if (fresh.stream().anyMatch(axiom -> !AnonymousNames.ids(axiom).isEmpty())) {
            throw new InputException(
                sentence.source(),
                "the replacement has an anonymous individual, whose name would change with the"
                    + " edit, so the result cannot be checked",
                "Give the individual an IRI, or make the change by hand.");
          }
          gone.put(sentence.formula(), fresh);
          written
              .getOrDefault(sentence.formula(), List.of())
              .forEach(line -> gone.put(line, fresh));
        }
      }
      boolean main = holder.input().equals(input);
      List<OWLAxiom> added = main ? formulas(amendment.added()) : List.of();
      if (!gone.isEmpty() || !added.isEmpty() || (main && removed.isEmpty())) {
        files.put(holder.input(), rewrite(holder, gone, added, target.apply(holder.input())));
      }
    }
    return files;
  }

  private static List<OWLAxiom> formulas(List<OWLAxiom> axioms) {
    return axioms.stream().map(Formulas::of).distinct().toList();
  }

  private byte[] rewrite(
      Holder holder, Map<OWLAxiom, List<OWLAxiom>> gone, List<OWLAxiom> added, Path target) {
    Input old = holder.input();
    return new OntologyRewriter(parse(holder, old), gone, added)
        .write(
            bytes -> parse(holder, new Input(target, old.name(), bytes, old.charset())),
            dpi.syntax(),
            () ->
                context.warn(
                    old.line(0),
                    "This change cannot be made in place, so the repair writes the whole file anew,"
                        + " without its layout and comments."));
  }

  private OntologyFile parse(Holder holder, Input content) {
    return new OntologyFile(
        content,
        holder.dialect(),
        holder.base(),
        iri -> importedEntities.getOrDefault(iri, Set.of()));
  }
}
