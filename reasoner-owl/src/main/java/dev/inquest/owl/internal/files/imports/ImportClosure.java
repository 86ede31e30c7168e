package dev.inquest.owl.internal.files.imports;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.LineIndex;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** Reads a file with all that it imports. Every file is opened through the {@link ReadContext}. */
public final class ImportClosure {
  private static final int DEEPEST = 100;

  private final ReadContext context;
  private final ImportFinder finder;
  private final Set<Path> begun = new HashSet<>();
  private final Map<Path, Set<OWLEntity>> signatures = new HashMap<>();
  private final Deque<Input> importers = new ArrayDeque<>();

  /** The imports that were not found, with the file that first asked for each. */
  private final Map<IRI, Input> unfound = new LinkedHashMap<>();

  /** The entities of each import and of what that imports. */
  public final Map<IRI, Set<OWLEntity>> entities = new HashMap<>();

  public final List<OntologyFile> imported = new ArrayList<>();

  public ImportClosure(ReadContext context) {
    this.context = context;
    finder = new ImportFinder(context);
  }

  public OntologyFile read(Input input, OntologyDialect dialect, IRI base) {
    begun.add(input.path().toAbsolutePath().normalize());
    importers.push(input);
    OntologyFile file = OntologyFile.readOnly(input, dialect, base, this::follow);
    // Not every parser asks for every import.
    file.ontology
        .importsDeclarations()
        .sorted()
        .forEach(declaration -> follow(declaration.getIRI()));
    importers.pop();
    return file;
  }

  private Set<OWLEntity> follow(IRI iri) {
    if (entities.putIfAbsent(iri, Set.of()) == null && !isVocabulary(iri)) {
      finder
          .find(iri, importers.stream().map(Input::path).toList())
          .ifPresentOrElse(
              path -> entities.put(iri, load(iri, path)),
              () -> unfound.put(iri, importers.element()));
    }
    return entities.getOrDefault(iri, Set.of());
  }

  /** Some ontologies import OWL or RDF Schema itself, which adds nothing. */
  private static boolean isVocabulary(IRI iri) {
    return iri.toString()
        .matches("http://www.w3.org/(2002/07/owl|2000/01/rdf-schema|1999/02/22-rdf-syntax-ns)#?");
  }

  private Set<OWLEntity> load(IRI iri, Path path) {
    Path key = path.toAbsolutePath().normalize();
    if (importers.size() > DEEPEST) {
      throw new InputException(
          importers.element().line(0),
          "imports are nested more than " + DEEPEST + " deep",
          "Import them from one file.");
    }
    if (!begun.contains(key)) {
      Input input = context.open(path);
      OntologyFile file =
          read(
              input,
              OntologyDialect.byContent(input)
                  .or(() -> OntologyDialect.byName(input))
                  .orElse(OntologyDialect.RDF_XML),
              iri);
      imported.add(file);
      Set<OWLEntity> signature =
          file.ontology.unsortedSignature().collect(Collectors.toCollection(HashSet::new));
      file.ontology
          .importsDeclarations()
          .forEach(declaration -> signature.addAll(follow(declaration.getIRI())));
      signatures.put(key, signature);
    }
    return signatures.getOrDefault(key, Set.of());
  }

  /**
   * Refuses imports that no file supplies, or records them as left out where the user asks that.
   */
  public void checkComplete(OntologyFile root, Dpi.Builder<OWLAxiom> dpi) {
    Set<String> present =
        Stream.concat(Stream.of(root), imported.stream())
            .map(file -> file.ontology.getOntologyID())
            .flatMap(id -> Stream.concat(id.getOntologyIRI().stream(), id.getVersionIRI().stream()))
            .map(iri -> ImportFinder.trimmed(iri.toString()))
            .collect(Collectors.toSet());
    unfound.keySet().removeIf(iri -> present.contains(ImportFinder.trimmed(iri.toString())));
    if (ignoresMissing()) {
      unfound.forEach(
          (iri, input) ->
              dpi.omit(
                  "The import "
                      + shown(iri)
                      + " of "
                      + input.name()
                      + " was not found, and is left out. Looked in: "
                      + finder.trail(iri)
                      + "."));
    } else {
      refuseMissing();
    }
  }

  /**
   * Throws for the first import that was not found, if there is one and it is not to be ignored.
   */
  public void refuseMissing() {
    unfound.entrySet().stream()
        .filter(entry -> !ignoresMissing())
        .findFirst()
        .ifPresent(
            entry -> {
              String text = entry.getValue().text();
              int at =
                  text.indexOf(
                      shown(entry.getKey()).replaceAll("[<>]", ""),
                      Math.max(0, text.toLowerCase(Locale.ROOT).indexOf("import")));
              throw new InputException(
                  entry.getValue().line(at < 0 ? 0 : new LineIndex(text).at(at)),
                  "the import "
                      + shown(entry.getKey())
                      + " was not found, and nothing is fetched from the network. Looked in: "
                      + finder.trail(entry.getKey()),
                  "Put that ontology beside this file, give it with "
                      + Option.mention("background")
                      + ", map its IRI in "
                      + XmlCatalog.FILE_NAME
                      + " or in a file given with "
                      + Option.mention("catalog")
                      + ", or go on without it: "
                      + Option.mention(OwlOptions.IGNORE_MISSING_IMPORTS.name()));
            });
  }

  private boolean ignoresMissing() {
    return context.values(OwlOptions.IGNORE_MISSING_IMPORTS).contains("true");
  }

  private static String shown(IRI iri) {
    return iri.toQuotedString().replace(OntologyFile.NOWHERE.getNamespace(), "");
  }
}
