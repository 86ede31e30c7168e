package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.files.places.AxiomPlaces;
import dev.inquest.owl.internal.files.places.OboEmbeddedAxioms;
import dev.inquest.owl.internal.files.places.OboLine;
import dev.inquest.owl.internal.files.places.OboPlaces;
import dev.inquest.text.LineIndex;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obolibrary.obo2owl.OWLAPIObo2Owl;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.model.OBODoc;
import org.obolibrary.oboformat.parser.OBOFormatConstants;
import org.obolibrary.oboformat.parser.OBOFormatConstants.OboFormatTag;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationSubject;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.vocab.Namespaces;

/** The OWL API's translation of OBO, made to note the lines that each axiom comes from. */
final class OboReader extends OWLAPIObo2Owl {
  private static final Pattern WITHOUT_TAG = Pattern.compile("[ \\t]*+[^\\s!\\[:][^\\s:]*+(?!:)");

  final List<OboLine> lines;
  final Map<OWLAxiom, List<OboLine>> sources = new HashMap<>();
  final List<OboEmbeddedAxioms> embedded = new ArrayList<>();

  /** The lines with a logical meaning that the translation passes over. */
  final List<OboLine> untranslated = new ArrayList<>();

  /** What the idspace lines declare. Each prefix ends with its colon. */
  final Map<String, String> prefixes = new HashMap<>();

  private final OntologyFile file;
  private final IdentityHashMap<Clause, OboLine> clauses = new IdentityHashMap<>();

  OboReader(OntologyFile file) {
    super(file.ontology.getOWLOntologyManager());
    this.file = file;
    lines = OboLine.in(file.text);
  }

  /** Returns the first line in a stanza of each tag that OBO does not have. */
  List<OboLine> unknownTags() {
    Set<String> seen = new HashSet<>(Set.of("["));
    return lines.stream()
        .filter(line -> !(line.ofInstance() && line.tag().equals("instance_of")))
        .filter(line -> !line.stanza().isEmpty() && seen.add(line.tag()))
        .filter(line -> OBOFormatConstants.getTag(line.tag()) == null)
        .filter(line -> !line.tag().matches("(exact|narrow|broad|related)_synonym"))
        .toList();
  }

  OWLDocumentFormat read() {
    StringBuilder text = new StringBuilder(file.text);
    for (OboLine line : lines) {
      if (line.tag().equals(OboEmbeddedAxioms.TAG) && line.stanza().isEmpty()) {
        embed(line);
        text.replace(line.start(), line.end(), " ".repeat(line.end() - line.start()));
      }
    }
    refuseLinesWithoutTag();
    OboParser parser = new OboParser();
    OBODoc document;
    try {
      document = parser.parse(new StringReader(text.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<OboLine>> byStanza =
        lines.stream()
            .filter(line -> !line.ofInstance())
            .collect(Collectors.groupingBy(OboLine::stanza));
    Stream.concat(document.getTermFrames().stream(), document.getTypedefFrames().stream())
        .forEach(
            frame -> pair(frame.getClauses(), byStanza.getOrDefault(frame.getId(), List.of())));
    pair(
        parser.instances.stream().flatMap(frame -> frame.getClauses().stream()).toList(),
        lines.stream().filter(OboLine::ofInstance).toList());
    convert(document, file.ontology);
    embedded.forEach(axioms -> file.ontology.addAxioms(axioms.ontology.inOrder()));
    parser.instances.forEach(this::trInstanceFrame);
    for (Frame typedef : document.getTypedefFrames()) {
      byStanza.getOrDefault(typedef.getId(), List.of()).stream()
          .filter(line -> line.tag().equals("intersection_of") || line.tag().equals("union_of"))
          .forEach(untranslated::add);
    }
    return new OBODocumentFormat();
  }

  AxiomPlaces places() {
    return new OboPlaces(file.text, lines, sources, embedded, this::oboIdToIRI);
  }

  /**
   * The parser takes all before the first colon for a tag, and passes over one it does not know.
   */
  private void refuseLinesWithoutTag() {
    Matcher bad = WITHOUT_TAG.matcher(file.text);
    LineIndex index = new LineIndex(file.text);
    int end = file.text.length();
    for (int line = 1; index.start(line) < end; line++) {
      if (bad.region(index.start(line), end).lookingAt()) {
        throw new InputException(
            file.input.line(line),
            "this line does not begin with a tag and a colon",
            "Write it like: is_a: GO:0008150");
      }
    }
  }

  private void embed(OboLine line) {
    try {
      OboEmbeddedAxioms axioms = new OboEmbeddedAxioms(file.text, line);
      embedded.add(axioms);
      axioms
          .ontology
          .inOrder()
          .forEach(
              axiom ->
                  sources
                      .computeIfAbsent(axiom.getAxiomWithoutAnnotations(), a -> new ArrayList<>())
                      .add(line));
    } catch (RuntimeException e) {
      throw new InputException(
          file.input.line(line.number()),
          "this is not valid functional syntax: " + ParserMessage.of(e).cause(),
          "Correct the value of owl-axioms, or save the ontology again from its editor.");
    }
  }

  /** The parser keeps the clauses of each tag in the order of their lines. */
  private void pair(Collection<Clause> parsed, List<OboLine> stanza) {
    Map<String, Deque<OboLine>> byTag = new HashMap<>();
    stanza.forEach(line -> byTag.computeIfAbsent(line.tag(), t -> new ArrayDeque<>()).add(line));
    for (Clause clause : parsed) {
      Deque<OboLine> rest = byTag.get(clause.getTag());
      if (rest != null && !rest.isEmpty()) {
        clauses.put(clause, rest.pop());
      }
    }
  }

  private @Nullable OWLAxiom note(@Nullable OWLAxiom axiom, Collection<Clause> from) {
    if (axiom != null && (axiom.isLogicalAxiom() || OboMacros.needsLine(axiom))) {
      List<OboLine> known =
          sources.computeIfAbsent(axiom.getAxiomWithoutAnnotations(), a -> new ArrayList<>(1));
      from.stream().map(clauses::get).filter(Objects::nonNull).forEach(known::add);
    }
    return axiom;
  }

  @Override
  public void trHeaderFrame(Frame header) {
    for (Clause idspace : header.getClauses(OboFormatTag.TAG_IDSPACE)) {
      prefixes.put(idspace.getValue() + ":", String.valueOf(idspace.getValue2()));
    }
    super.trHeaderFrame(header);
  }

  @Override
  public IRI loadOboToIRI(String id, boolean oboInOwlDefault) {
    int local = id.indexOf(':') + 1;
    String namespace = prefixes.get(id.substring(0, local));
    return namespace == null
        ? super.loadOboToIRI(id, oboInOwlDefault)
        : IRI.create(namespace + id.substring(local));
  }

  /** Nothing reads the annotations of the ontology itself. */
  @Override
  protected void addPropertyValueHeaders(Collection<Clause> values) {}

  /** The OWL API refuses a value whose type OWL 2 lacks, and a text without a type. */
  @Override
  protected @Nullable OWLAxiom trGenericClause(
      OWLAnnotationSubject subject, String tag, Clause clause) {
    if (!tag.equals("property_value") || !hasLiteral(clause)) {
      return note(super.trGenericClause(subject, tag, clause), List.of(clause));
    }
    List<String> values = clause.getValues().stream().map(String::valueOf).toList();
    String type = values.size() > 2 ? values.get(2) : "xsd:string";
    IRI datatype =
        type.startsWith("xsd:")
            ? IRI.create(Namespaces.XSD.getPrefixIRI(), type.substring("xsd:".length()))
            : oboIdToIRI(type);
    return fac.getOWLAnnotationAssertionAxiom(
        trAnnotationProp(values.get(0)),
        subject,
        fac.getOWLLiteral(values.get(1), fac.getOWLDatatype(datatype)),
        trAnnotations(clause));
  }

  private static boolean hasLiteral(Clause value) {
    return value.getValues().size() > 2 || String.valueOf(value.getValue2()).contains(" ");
  }

  private void trInstanceFrame(Frame frame) {
    OWLNamedIndividual individual =
        fac.getOWLNamedIndividual(oboIdToIRI(Objects.requireNonNull(frame.getId())));
    add(fac.getOWLDeclarationAxiom(individual));
    for (Clause clause : frame.getClauses()) {
      add(note(trInstanceClause(individual, clause), List.of(clause)));
    }
  }

  private @Nullable OWLAxiom trInstanceClause(OWLNamedIndividual individual, Clause clause) {
    String tag = String.valueOf(clause.getTag());
    String value = String.valueOf(clause.getValue());
    if (tag.matches("is_a|intersection_of|union_of|equivalent_to|disjoint_from")
        || (tag.equals("instance_of") && !value.matches("\\S+"))) {
      OboLine line = clauses.get(clause);
      throw new InputException(
          file.input.line(line == null ? 0 : line.number()),
          tag.equals("instance_of") ? "instance_of takes one id" : "an [Instance] has no " + tag,
          "Name its class like: instance_of: GO:0008150");
    } else if (tag.equals("instance_of")) {
      return fac.getOWLClassAssertionAxiom(trClass(value), individual);
    } else if (tag.equals("relationship")
        || (tag.equals("property_value") && !hasLiteral(clause))) {
      OWLObjectProperty relation = trObjectProp(value);
      IRI other = oboIdToIRI(String.valueOf(clause.getValue2()));
      // OBO 1.2 links instances by property_value, which is an annotation unless it has a relation.
      boolean link =
          !typedefToAnnotationProperty.containsKey(relation.toStringID())
              && (tag.equals("relationship")
                  || file.ontology.containsObjectPropertyInSignature(
                      relation.getIRI(), Imports.INCLUDED));
      return link
          ? fac.getOWLObjectPropertyAssertionAxiom(
              relation, individual, fac.getOWLNamedIndividual(other))
          : fac.getOWLAnnotationAssertionAxiom(trAnnotationProp(value), individual.getIRI(), other);
    }
    return trGenericClause(individual, tag, clause);
  }

  @Override
  protected @Nullable OWLAxiom trTermClause(OWLClass term, String tag, Clause clause) {
    return note(super.trTermClause(term, tag, clause), List.of(clause));
  }

  @Override
  protected @Nullable OWLAxiom trTypedefClause(
      OWLObjectProperty relation, String tag, Clause clause) {
    return note(super.trTypedefClause(relation, tag, clause), List.of(clause));
  }

  @Override
  protected @Nullable OWLAxiom trIntersectionOf(OWLClass term, Collection<Clause> parts) {
    return note(super.trIntersectionOf(term, parts), parts);
  }

  @Override
  protected @Nullable OWLAxiom trUnionOf(OWLClass term, Collection<Clause> parts) {
    return note(super.trUnionOf(term, parts), parts);
  }
}
