package dev.inquest.owl.internal.files.imports;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntologyID;

/** Finds the file of an import: by a catalog, by its name, or by the IRI that it declares. */
final class ImportFinder {
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(\\.(owl|rdf|owx|ttl|nt|ofn|omn|obo|xml))?(\\.(gz|xz|lzma))?$");
  private static final Pattern ONTOLOGY_FILE =
      Pattern.compile("(?i).*\\.(owl|rdf|owx|ttl|nt|ofn|omn|obo)(\\.(gz|xz|lzma))?");

  private final ReadContext context;
  private final Map<Path, Set<String>> declared = new HashMap<>();
  private final Map<Path, XmlCatalog> catalogs = new HashMap<>();
  private final Map<Path, List<Path>> folders = new HashMap<>();
  private final Map<IRI, Set<String>> trails = new HashMap<>();
  private final List<XmlCatalog> given;

  ImportFinder(ReadContext context) {
    this.context = context;
    given = context.values(OwlOptions.CATALOG).stream().map(Path::of).map(this::catalog).toList();
  }

  /**
   * Looks in the user's catalog, beside each of the importing files, and among the backgrounds.
   * These come last, for a background may be an older version of a file that is imported.
   */
  Optional<Path> find(IRI iri, List<Path> importers) {
    Set<String> trail = trails.computeIfAbsent(iri, unused -> new LinkedHashSet<>());
    Optional<Path> found = Optional.empty();
    for (XmlCatalog catalog : given) {
      found = found.or(() -> catalog.lookUp(iri.toString(), trail::add));
    }
    for (Path importer : importers) {
      found = found.or(() -> near(iri, importer, trail));
    }
    return found.or(() -> amongBackgrounds(iri, trail));
  }

  /** Returns the places where an import was looked for. */
  String trail(IRI iri) {
    return String.join(", ", trails.getOrDefault(iri, Set.of()));
  }

  private Optional<Path> near(IRI iri, Path importer, Set<String> trail) {
    Path catalog = importer.resolveSibling(XmlCatalog.FILE_NAME);
    Optional<Path> found = Optional.empty();
    if (exists(catalog)) {
      found = catalog(catalog).lookUp(iri.toString(), trail::add);
    } else {
      trail.add(catalog + " (no such file)");
    }
    String root = OntologyFile.NOWHERE.getNamespace();
    if (iri.toString().startsWith(root) || iri.toString().startsWith("file:")) {
      found =
          found.or(
              () ->
                  XmlCatalog.localFile(importer, iri.toString().replace(root, ""))
                      .filter(this::exists));
    }
    trail.add("the files beside " + importer);
    return found.or(() -> beside(iri, importer));
  }

  private Optional<Path> amongBackgrounds(IRI iri, Set<String> trail) {
    String wanted = trimmed(iri.toString());
    context.backgrounds().forEach(path -> trail.add("the background " + path));
    return context.backgrounds().stream()
        .filter(path -> irisOf(path, wanted, true).contains(wanted))
        .findFirst();
  }

  private XmlCatalog catalog(Path path) {
    return catalogs.computeIfAbsent(
        path, unused -> new XmlCatalog(path, this::exists, context::open));
  }

  /** A file that declares the IRI wins. One that only has its name must declare no other. */
  private Optional<Path> beside(IRI iri, Path importer) {
    String wanted = trimmed(iri.toString());
    String name =
        stem(wanted.substring(Math.max(wanted.lastIndexOf('/'), wanted.lastIndexOf(':')) + 1));
    Map<Boolean, List<Path>> byName =
        siblings(importer).stream()
            .filter(path -> !path.getFileName().equals(importer.getFileName()))
            .collect(
                Collectors.partitioningBy(
                    path -> stem(path.getFileName().toString()).equals(name)));
    List<Path> namesakes = byName.getOrDefault(true, List.of());
    return Stream.concat(
            namesakes.stream(),
            byName.getOrDefault(false, List.of()).stream()
                .filter(path -> ONTOLOGY_FILE.matcher(path.toString()).matches()))
        .filter(path -> irisOf(path, wanted, namesakes.contains(path)).contains(wanted))
        .findFirst()
        .or(
            () ->
                namesakes.stream()
                    .filter(path -> ONTOLOGY_FILE.matcher(path.toString()).matches())
                    .filter(
                        path ->
                            iri.toString().startsWith("file:")
                                || (wanted.endsWith(".obo") && path.toString().contains(".obo"))
                                || irisOf(path, wanted, true).isEmpty())
                    .findFirst());
  }

  /**
   * Returns the ontology and version IRIs of a file. One that never spells the wanted IRI is not
   * parsed.
   */
  private Set<String> irisOf(Path path, String wanted, boolean namesake) {
    Set<String> known = declared.get(path);
    if (known != null) {
      return known;
    }
    try {
      Input input = context.open(path);
      Optional<OntologyDialect> dialect = OntologyDialect.byContent(input);
      if (dialect.isEmpty()
          || !(namesake
              || input
                  .head()
                  .contains(
                      dialect.get() == OntologyDialect.OBO
                          ? stem(wanted.replaceFirst(".*/", ""))
                          : wanted))) {
        return Set.of();
      }
      // A bad byte must not hide the file, which is refused with its line once it is taken.
      Charset charset = input.charset();
      byte[] legible = new String(input.bytes(), charset).getBytes(charset);
      OWLOntologyID id =
          new OntologyFile(
                  new Input(path, input.name(), legible, charset),
                  dialect.get(),
                  OntologyFile.NOWHERE,
                  other -> List.of())
              .ontology.getOntologyID();
      known =
          Stream.concat(id.getOntologyIRI().stream(), id.getVersionIRI().stream())
              .map(IRI::toString)
              .filter(iri -> !iri.startsWith(OntologyFile.NOWHERE.getNamespace()))
              .map(ImportFinder::trimmed)
              .collect(Collectors.toSet());
    } catch (InputException e) {
      known = Set.of(); // A broken neighbour matters only if it is taken, and is reported then.
    }
    declared.put(path, known);
    return known;
  }

  private boolean exists(Path path) {
    return siblings(path).stream()
        .anyMatch(sibling -> sibling.getFileName().equals(path.getFileName()));
  }

  private List<Path> siblings(Path path) {
    return folders.computeIfAbsent(
        Objects.requireNonNullElse(path.getParent(), Path.of("")), context::list);
  }

  static String trimmed(String iri) {
    return iri.replaceFirst("[#/]$", "");
  }

  private static String stem(String name) {
    return ENDINGS.matcher(name).replaceFirst("");
  }
}
