package dev.inquest.owl.internal.files.rdf;

import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;

/** Cuts triples out of RDF/XML. What else a cut element describes moves to the top level. */
public final class RdfXmlEditor {
  private static final Pattern AS_RESOURCE = Pattern.compile(":parseType\\s*=\\s*[\"']Resource");

  private static final Pattern TYPE_ATTRIBUTE =
      Pattern.compile("\\s+rdf:type\\s*=\\s*([\"'])(?:&[\\w.-]+;)?(.*?)\\1");

  private final String text;
  private final TripleGraph graph;
  private final Map<String, String> prefixes;
  private final Predicate<IRI> isDataProperty;
  private final Set<Triple> gone;

  /** The triples whose element the caller has written over. */
  private final Set<Triple> replaced;

  private final TextEdits edits;
  private final Map<Integer, List<Triple>> byPlace;

  public RdfXmlEditor(
      String text,
      TripleGraph graph,
      Map<String, String> prefixes,
      Predicate<IRI> isDataProperty,
      Set<Triple> gone,
      Set<Triple> replaced,
      TextEdits edits) {
    this.text = text;
    this.graph = graph;
    this.prefixes = prefixes;
    this.isDataProperty = isDataProperty;
    this.gone = gone;
    this.replaced = replaced;
    this.edits = edits;
    byPlace = graph.all().stream().collect(Collectors.groupingBy(Triple::place));
  }

  public void cut() {
    for (XmlPlace top : XmlPlace.in(text).get(0).children()) {
      List<XmlPlace> moved = new ArrayList<>();
      boolean dropped =
          triplesOf(top).anyMatch(gone::contains)
              && triplesOf(top).allMatch(gone::contains)
              && at(top).stream().allMatch(t -> Triple.isBlank(t.subject()));
      if (dropped) {
        edits.cutWithLines(top.start(), top.end());
      }
      node(top, dropped, moved);
      String indentation = edits.indentation(top.start());
      for (XmlPlace node : moved) {
        edits.replace(
            top.end(),
            top.end(),
            edits.lineEnd() + indentation + edits.apply(node.start(), node.end()));
      }
    }
  }

  private void node(XmlPlace node, boolean dropped, List<XmlPlace> moved) {
    if (!dropped) {
      cutTypeAttribute(node).stream()
          .filter(t -> t.predicate().equals(Triple.TYPE) && gone.contains(t))
          .findFirst()
          .ifPresent(type -> untype(node, type));
    }
    node.children().forEach(child -> property(child, dropped, moved));
  }

  private void property(XmlPlace property, boolean insideCut, List<XmlPlace> moved) {
    List<Triple> stated = cutTypeAttribute(property);
    boolean dropped = insideCut || (!stated.isEmpty() && gone.containsAll(stated));
    if (dropped && !insideCut) {
      edits.cutWithLines(property.start(), property.end());
    }
    dropped |= at(property).stream().anyMatch(replaced::contains);
    for (XmlPlace child : property.children()) {
      if (AS_RESOURCE.matcher(property.startTag()).find()) {
        property(child, dropped, moved);
      } else {
        boolean needed = dropped && triplesOf(child).anyMatch(t -> isNeeded(t, child));
        if (needed) {
          moved.add(child);
        }
        node(child, dropped && !needed, moved);
      }
    }
  }

  /** Cuts an rdf:type attribute if its triple is gone. Returns the element's other triples. */
  private List<Triple> cutTypeAttribute(XmlPlace element) {
    Matcher attribute = TYPE_ATTRIBUTE.matcher(element.startTag());
    if (!attribute.find()) {
      return at(element);
    }
    Predicate<Triple> isIt =
        t -> t.predicate().equals(Triple.TYPE) && t.object().endsWith(attribute.group(2));
    if (at(element).stream().filter(isIt).anyMatch(gone::contains)) {
      edits.replace(element.start() + attribute.start(), element.start() + attribute.end(), "");
    }
    return at(element).stream().filter(isIt.negate()).toList();
  }

  /** A declaration in passing need not move if another stands further up, as that one stays. */
  private boolean isNeeded(Triple triple, XmlPlace node) {
    return !gone.contains(triple)
        && (triple.place() != node.number()
            || !triple.predicate().equals(Triple.TYPE)
            || graph.about(triple.subject()).stream()
                .noneMatch(
                    other ->
                        other.place() < triple.place()
                            && other.predicate().equals(Triple.TYPE)
                            && other.object().equals(triple.object())));
  }

  /** The name of an element states a type. It gives way to one that only declares. */
  private void untype(XmlPlace node, Triple type) {
    IRI subject = IRI.create(type.subject());
    String kind =
        !Triple.isVocabulary(type.object()) || !type.object().endsWith("Property")
            ? Triple.isBlank(type.subject()) || AxiomTriples.isRule(type) ? "" : "NamedIndividual"
            : isDataProperty.test(subject) ? "DatatypeProperty" : "ObjectProperty";
    String namespace = kind.isEmpty() ? Triple.RDF : Triple.OWL;
    Optional<String> prefix =
        new TreeMap<>(prefixes)
            .entrySet().stream()
                .filter(e -> e.getValue().equals(namespace))
                .map(e -> e.getKey().equals(":") ? "" : e.getKey())
                .filter(name -> text.contains(("xmlns:" + name).replaceFirst(":$", "=")))
                .findFirst();
    String name = prefix.orElse("inquest:") + (kind.isEmpty() ? "Description" : kind);
    edits.replace(
        node.start() + 1,
        node.start() + 1 + node.name().length(),
        name + (prefix.isPresent() ? "" : " xmlns:inquest=\"" + namespace + "\""));
    if (node.close() < node.end()) {
      edits.replace(node.close() + 2, node.close() + 2 + node.name().length(), name);
    }
  }

  private Stream<Triple> triplesOf(XmlPlace node) {
    return Stream.concat(Stream.of(node), node.children().stream()).flatMap(e -> at(e).stream());
  }

  private List<Triple> at(XmlPlace element) {
    return byPlace.getOrDefault(element.number(), List.of());
  }
}
