package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.XmlParser;
import dev.inquest.text.XmlPlace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.model.OWLAxiom;

/** A few axioms as elements for an XML file, with its indentation, prefixes and entities. */
final class XmlSnippet {
  private static final Pattern NAMESPACE = Pattern.compile("\\sxmlns(:[\\w.-]+|)=\"([^\"]*)\"");
  private static final Pattern REFERENCE =
      Pattern.compile("(?<=\\s)(rdf:(?:about|resource|datatype)|IRI)=\"([^\"]*)\"(?=[^<>]*>)");
  private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s+([\\w.-]+)\\s+[\"']([^\"']+)");
  private static final Pattern BASE = Pattern.compile("xml:base\\s*=\\s*\"([^\"]*)");
  private static final Pattern BETWEEN_TAGS = Pattern.compile("(?<=>)\\R( *)(?=<)");

  private final ParsedText file;
  private final String text;
  private final XmlPlace root;
  private final String hostTag;
  private final String step;
  private final Map<String, String> entities = new LinkedHashMap<>();
  private final String base;

  XmlSnippet(ParsedText file, List<OWLAxiom> axioms) {
    this.file = file;
    boolean rdf = file.dialect() == OntologyDialect.RDF_XML;
    text =
        AxiomSnippets.stored(
            file, axioms, rdf ? new RDFXMLDocumentFormat() : new OWLXMLDocumentFormat());
    root = XmlPlace.in(text).get(0);
    List<XmlPlace> all = XmlPlace.in(file.text());
    XmlPlace host = all.get(0);
    ENTITY
        .matcher(file.text())
        .region(0, host.start())
        .results()
        .forEach(e -> entities.put("&" + e.group(1) + ";", e.group(2)));
    String tag = host.startTag().replace('\'', '"').replaceAll("\\s*=\\s*\"", "=\"");
    for (Map.Entry<String, String> entity : entities.entrySet()) {
      tag = tag.replace(entity.getKey(), entity.getValue());
    }
    hostTag = tag;
    base =
        BASE.matcher(tag)
            .results()
            .map(b -> b.group(1))
            .findFirst()
            .orElse(file.base().toString())
            .replaceFirst("#.*", "");
    step =
        all.stream()
            .flatMap(
                parent -> parent.children().stream().limit(1).map(child -> deeper(parent, child)))
            .filter(blanks -> !blanks.isEmpty() && blanks.length() <= 8)
            .findFirst()
            .orElse("  ");
  }

  private String deeper(XmlPlace parent, XmlPlace child) {
    String inner = Margins.at(file.text(), child.start());
    return inner.substring(
        Math.min(inner.length(), Margins.at(file.text(), parent.start()).length()));
  }

  /** Returns the elements that can stand in the root. */
  List<XmlPlace> elements() {
    return root.children().stream()
        .filter(child -> !child.name().matches("(owl:)?Ontology|Prefix"))
        .filter(child -> !child.name().equals("rdf:Description") || !child.children().isEmpty())
        .toList();
  }

  /** Tells whether an element does no more than hold properties of a subject. */
  boolean describes(XmlPlace element, String subject) {
    return element
        .startTag()
        .equals("<rdf:Description rdf:about=\"" + XmlParser.escape(subject) + "\">");
  }

  String lines() {
    return step + written(elements(), step);
  }

  /** Returns elements on lines of their own, all but the first after a margin. */
  String written(List<XmlPlace> elements, String margin) {
    return elements.stream()
        .map(element -> written(element, margin))
        .collect(Collectors.joining(file.input().lineEnd() + margin));
  }

  private String written(XmlPlace element, String margin) {
    String source = text.substring(element.start(), element.end());
    int depth = Margins.at(text, element.start()).length();
    String tagged =
        "<"
            + element.name()
            + missingNamespaces(source)
            + source.substring(1 + element.name().length());
    return BETWEEN_TAGS
        .matcher(
            REFERENCE
                .matcher(tagged)
                .replaceAll(r -> Matcher.quoteReplacement(spelt(r.group(1), r.group(2)))))
        .replaceAll(
            gap ->
                file.input().lineEnd()
                    + margin
                    + step.repeat(Math.max(0, gap.group(1).length() - depth) / 4));
  }

  private String missingNamespaces(String element) {
    StringBuilder out = new StringBuilder();
    Matcher namespace = NAMESPACE.matcher(root.startTag());
    while (namespace.find()) {
      String prefix = namespace.group(1).replace(":", "");
      String use = prefix.isEmpty() ? "<[\\w.-]+[\\s/>]" : "[<\\s]" + Pattern.quote(prefix) + ":";
      if (!prefix.equals("xml")
          && !hostTag.contains(namespace.group().strip())
          && Pattern.compile(use).matcher(element).find()) {
        out.append(' ').append(namespace.group().strip());
      }
    }
    return out.toString();
  }

  /** Returns an attribute that names an IRI as the file does; else as briefly as it is used to. */
  private String spelt(String attribute, String iri) {
    Map<String, String> spellings = new LinkedHashMap<>();
    if (iri.startsWith(base + "#")
        && Stream.of("\"#", "'#", ":ID=").anyMatch(file.text()::contains)) {
      spellings.put(iri.substring(base.length()), attribute);
    } else if (!hostTag.contains("xml:base")
        && iri.startsWith(file.base().getNamespace())
        && !file.text().contains(file.base().getNamespace())) {
      spellings.put(iri.substring(file.base().getNamespace().length()), attribute);
    }
    Map<String, String> prefixes = new LinkedHashMap<>(entities);
    if (attribute.equals("IRI") && file.text().contains("abbreviatedIRI")) {
      prefixes.putAll(new TreeMap<>(Sentences.prefixes(file.format())));
    }
    prefixes.forEach(
        (name, namespace) -> {
          if (iri.startsWith(namespace) && iri.substring(namespace.length()).matches("[\\w-]+")) {
            spellings.put(
                name + iri.substring(namespace.length()),
                name.startsWith("&") ? attribute : "abbreviatedIRI");
          }
        });
    spellings.put(iri, attribute);
    String value =
        spellings.keySet().stream()
            .filter(spelling -> file.text().contains('"' + spelling + '"'))
            .findFirst()
            .orElse(spellings.keySet().iterator().next());
    return spellings.get(value) + "=\"" + value + "\"";
  }
}
