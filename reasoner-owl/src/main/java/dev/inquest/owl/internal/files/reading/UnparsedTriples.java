package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.Dpi;
import dev.inquest.core.Source;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.rdf.Triple;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.RDFDocumentFormat;
import org.semanticweb.owlapi.io.OWLOntologyLoaderMetaData;
import org.semanticweb.owlapi.io.RDFResource;
import org.semanticweb.owlapi.io.RDFTriple;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;

/** What the OWL API could not turn from RDF into axioms. It drops those triples silently. */
public final class UnparsedTriples {
  static final Pattern LOGICAL =
      Pattern.compile(
          "http://www.w3.org/(2002/07/owl#(?!versionInfo|annotated|deprecated|priorVersion|imports).*|2000/01/rdf-schema#(sub.*|domain|range))");

  private UnparsedTriples() {}

  /**
   * Tells whether the parser put a made-up entity in place of an expression that it could not read.
   */
  public static boolean isGarbled(OntologyFile file, OWLAxiom axiom) {
    return file.format instanceof RDFDocumentFormat
        && axiom.unsortedSignature().anyMatch(entity -> Triple.isStandIn(entity.getIRI()));
  }

  public static List<RDFTriple> triples(OntologyFile file) {
    List<RDFTriple> unparsed =
        file.format.getOntologyLoaderMetaData().stream()
            .flatMap(OWLOntologyLoaderMetaData::getUnparsedTriples)
            .toList();
    Set<String> meaningless = unparsed.isEmpty() ? Set.of() : file.triples.unusedExpressions();
    return unparsed.stream()
        .filter(triple -> !meaningless.contains(triple.getSubject().getIRI().toString()))
        .toList();
  }

  /** Warns of unread triples, and records those that may have a logical meaning as omissions. */
  public static void report(
      OntologyFile file,
      Dpi.Builder<OWLAxiom> dpi,
      ReadContext context,
      Predicate<IRI> isUsedElsewhere) {
    List<Integer> garbled =
        file.axioms.entrySet().stream()
            .filter(e -> isGarbled(file, e.getKey()))
            .map(Map.Entry::getValue)
            .sorted()
            .toList();
    if (!garbled.isEmpty()) {
      dpi.omit(
          file.input.line(garbled.get(0))
              + ": An axiom with an incomplete restriction or other malformed expression is left"
              + " out"
              + more(garbled)
              + ".");
    }
    List<RDFTriple> unread = triples(file);
    Set<String> aliases = unread.isEmpty() ? Set.of() : file.triples.aliases();
    Map<Boolean, List<RDFTriple>> byMeaning =
        unread.stream()
            .sorted(
                Comparator.comparingInt((RDFTriple t) -> line(file, t))
                    .thenComparing(UnparsedTriples::show))
            .collect(
                Collectors.partitioningBy(
                    t ->
                        LOGICAL.matcher(t.getPredicate().getIRI().toString()).matches()
                            && !isAlias(t, aliases, isUsedElsewhere)));
    byMeaning.forEach(
        (logical, triples) -> {
          if (!triples.isEmpty()) {
            Source source = file.input.line(line(file, triples.get(0)));
            String message =
                "The triple "
                    + show(triples.get(0))
                    + " is part of no OWL 2 axiom, and is left out"
                    + more(triples)
                    + ".";
            if (logical) {
              boolean undeclared =
                  triples.get(0).getPredicate().getIRI().toString().endsWith("#equivalentProperty");
              dpi.omit(
                  source
                      + ": "
                      + message
                      + (undeclared
                          ? " To have it checked, declare both properties, as of one kind."
                          : ""));
            } else {
              context.warn(source, message);
            }
          }
        });
  }

  /** Equating a property with a name that is used nowhere else can cause no fault. */
  private static boolean isAlias(
      RDFTriple triple, Set<String> aliases, Predicate<IRI> isUsedElsewhere) {
    return triple.getObject() instanceof RDFResource name
        && aliases.contains(name.getIRI().toString())
        && !isUsedElsewhere.test(name.getIRI());
  }

  static String more(List<?> all) {
    return all.size() > 1 ? ", as are " + (all.size() - 1) + " more" : "";
  }

  private static int line(OntologyFile file, RDFTriple triple) {
    return file.triples.of(
        triple.getSubject().getIRI().toString(), triple.getPredicate().getIRI().toString());
  }

  private static String show(RDFTriple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
        .map(
            node ->
                node.isLiteral()
                    ? "\"...\""
                    : node.isAnonymous() ? "[]" : node.getIRI().getShortForm())
        .collect(Collectors.joining(" ", "'", "'"));
  }
}
