package dev.inquest.owl.internal.files.rewriting;

import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.files.places.ParsedText;
import dev.inquest.owl.internal.files.rdf.Triple;
import dev.inquest.owl.internal.files.reading.AnonymousNames;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.UnparsedTriples;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.TextEdits;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Takes axioms out of a file and puts others in. It edits the text, and reads the result back. Only
 * if that is not as it should be does it write the file anew, which uses up the parsed file.
 */
public final class OntologyRewriter {
  private final OntologyFile file;
  private final Set<OWLAxiom> removed;

  /** By each removed axiom as the parser gave it, its annotated replacements. */
  private final Map<OWLAxiom, List<OWLAxiom>> replaced = new LinkedHashMap<>();

  private final List<OWLAxiom> added;
  private final Set<OWLAxiom> expected = new LinkedHashSet<>();

  /**
   * Plans the change.
   *
   * @param removed each axiom that goes, with what takes its place
   */
  public OntologyRewriter(
      OntologyFile file, Map<OWLAxiom, List<OWLAxiom>> removed, List<OWLAxiom> added) {
    this.file = file;
    this.removed = removed.keySet();
    file.axioms.keySet().stream()
        .filter(axiom -> !removed.containsKey(axiom))
        .forEach(expected::add);
    // The RDF parser gives an annotated axiom bare too, and takes that back.
    for (OWLAxiom old :
        file.ontology.inOrder().stream()
            .filter(this::isRemoved)
            .filter(file.ontology::containsAxiom)
            .distinct()
            .toList()) {
      List<OWLAxiom> here =
          replaced.computeIfAbsent(old.getAxiomWithoutAnnotations(), a -> new ArrayList<>());
      for (OWLAxiom fresh : removed.getOrDefault(formula(old), List.of())) {
        // What the file says already is said again only to keep annotations.
        if (expected.add(fresh) || old.isAnnotated()) {
          here.add(file.anonymous.toParsed(fresh).getAnnotatedAxiom(old.annotationsAsList()));
        }
      }
    }
    this.added = added.stream().filter(expected::add).map(file.anonymous::toParsed).toList();
  }

  /**
   * Returns the new content.
   *
   * @param anew is run if the layout and the comments are lost
   */
  public byte[] write(
      Function<byte[], OntologyFile> parser, Syntax<OWLAxiom> syntax, Runnable anew) {
    if (removed.isEmpty() && added.isEmpty()) {
      return file.input.bytes().clone();
    }
    List<OWLAxiom> restated = List.of();
    for (int round = 0; round < 2; round++) {
      List<OWLAxiom> more = Stream.concat(added.stream(), restated.stream()).toList();
      // Outside the attempts: a character that the encoding lacks is lacking in either way of
      // writing.
      Optional<byte[]> edited = attempt(() -> edited(more)).map(file.input::encode);
      OntologyFile result =
          edited.flatMap(bytes -> attempt(() -> parser.apply(bytes))).orElse(null);
      if (result == null) {
        break;
      } else if (attempt(() -> isWhole(result, syntax)).orElse(false)) {
        return edited.orElseThrow();
      }
      restated = lostIn(result);
    }
    byte[] stored = stored();
    check(parser.apply(stored), syntax);
    anew.run();
    return stored;
  }

  /** RDF may state an axiom, or tell the kind of a name, in passing inside one that is cut. */
  private List<OWLAxiom> lostIn(OntologyFile result) {
    return file.ontology.inOrder().stream()
        .filter(
            axiom -> file.ontology.containsAxiom(axiom) && !result.ontology.containsAxiom(axiom))
        .filter(axiom -> !isRemoved(axiom) && AnonymousNames.ids(axiom).isEmpty())
        .distinct()
        .toList();
  }

  private static <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      // Writing anew may still do, and says why if it does not.
      return Optional.empty();
    }
  }

  private boolean isWhole(OntologyFile result, Syntax<OWLAxiom> syntax) {
    check(result, syntax);
    return keepsTheRest(result);
  }

  /**
   * Tells whether only the removed annotations are gone, no declaration or unread triple is lost,
   * and no two axioms confused.
   */
  private boolean keepsTheRest(OntologyFile result) {
    Set<String> others = others(result).collect(Collectors.toSet());
    Set<String> cut =
        removed.stream()
            .filter(axiom -> !axiom.isLogicalAxiom())
            .map(OntologyRewriter::shape)
            .collect(Collectors.toSet());
    return others(file).allMatch(other -> others.contains(other) != cut.contains(other))
        && UnparsedTriples.triples(result).size() == UnparsedTriples.triples(file).size()
        && anonymous(result.axioms.keySet()).equals(anonymous(expected));
  }

  private static Stream<String> others(OntologyFile of) {
    return of.ontology.inOrder().stream()
        .filter(axiom -> !axiom.isLogicalAxiom())
        // Some parsers declare whatever they meet.
        .filter(
            axiom -> of.dialect != OntologyDialect.OBO || !axiom.isOfType(AxiomType.DECLARATION))
        .map(OntologyRewriter::shape);
  }

  /** Returns the axioms on anonymous individuals, named after what these axioms say of them. */
  private Set<OWLAxiom> anonymous(Collection<OWLAxiom> axioms) {
    List<OWLAxiom> some =
        axioms.stream().filter(axiom -> !AnonymousNames.ids(axiom).isEmpty()).toList();
    AnonymousNames names = new AnonymousNames(some, file.ontology.getOWLOntologyManager());
    return some.stream().map(names::toStable).collect(Collectors.toSet());
  }

  private boolean isRemoved(OWLAxiom axiom) {
    return removed.contains(formula(axiom));
  }

  private OWLAxiom formula(OWLAxiom parsed) {
    return parsed.isLogicalAxiom()
        ? file.anonymous.toStable(Formulas.of(parsed))
        : parsed.<OWLAxiom>getAxiomWithoutAnnotations();
  }

  private String edited(List<OWLAxiom> more) {
    TextEdits edits = new TextEdits(file.text, file.input.lineEnd());
    file.places.replace(replaced, edits);
    if (!more.isEmpty()) {
      file.places.add(more, edits);
    }
    LostComments.keep(file.text, file.dialect, edits);
    return edits.apply();
  }

  private byte[] stored() {
    if (!UnparsedTriples.triples(file).isEmpty()
        || file.axioms.keySet().stream()
            .anyMatch(axiom -> UnparsedTriples.isGarbled(file, axiom))) {
      throw new InputException(
          file.input.line(0),
          "writing this file again would lose the RDF in it that is no OWL 2",
          "Correct what the warnings name, or make the change in a text editor.");
    }
    OWLOntology ontology = file.ontology;
    ontology.removeAxioms(ontology.axioms().filter(this::isRemoved).toList());
    replaced.values().forEach(ontology::addAxioms);
    ontology.addAxioms(added);
    String text = file.parsed.store(ontology, file.format);
    Charset charset = file.input.charset();
    // The library's XML declaration names no encoding.
    return file.input.encode(
        charset.equals(StandardCharsets.UTF_8)
            ? text
            : text.replaceFirst(
                "^<\\?xml [^?]*", "<?xml version=\"1.0\" encoding=\"" + charset.name() + "\""));
  }

  /** Refuses a result that does not read as it should: writers drop what their syntax lacks. */
  private void check(OntologyFile result, Syntax<OWLAxiom> syntax) {
    Map<String, OWLAxiom> wanted = byShape(expected);
    Map<String, OWLAxiom> got = byShape(result.axioms.keySet());
    Stream.concat(
            wanted.entrySet().stream().filter(e -> !got.containsKey(e.getKey())),
            got.entrySet().stream().filter(e -> !wanted.containsKey(e.getKey())))
        .findFirst()
        .ifPresent(
            differing -> {
              throw new InputException(
                  result.input.line(0),
                  "writing the result in "
                      + result.dialect.title
                      + " would change the axiom: "
                      + syntax.print(differing.getValue()),
                  ParsedText.CONVERT);
            });
  }

  static String shape(OWLAxiom axiom) {
    return new FunctionalPrinter(
            iri ->
                Triple.isStandIn(iri)
                    ? "?"
                    : Triple.isBlank(iri.toString()) ? "_" : iri.toQuotedString(),
            individual -> "_")
        .print(axiom);
  }

  /** Leaves out what a syntax may write in its own way: anonymous names, and lists as pairs. */
  private static Map<String, OWLAxiom> byShape(Collection<OWLAxiom> axioms) {
    Map<String, OWLAxiom> shapes = new TreeMap<>();
    for (OWLAxiom axiom : axioms) {
      boolean chained =
          axiom.isOfType(
              AxiomType.EQUIVALENT_CLASSES,
              AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
              AxiomType.EQUIVALENT_DATA_PROPERTIES,
              AxiomType.SAME_INDIVIDUAL);
      Collection<? extends OWLAxiom> parts =
          chained ? ((OWLNaryAxiom<?>) axiom).splitToAnnotatedPairs() : List.of(axiom);
      parts.forEach(part -> shapes.put(shape(part), axiom));
    }
    return shapes;
  }
}
