package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.files.text.Iris;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlElement;
import dev.inquest.text.XmlParser;
import dev.inquest.text.XmlPlace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.xml.sax.SAXException;

/** The RDF/XML format of the Alignment API. It is read as XML, for much of it is no valid RDF. */
final class RdfAlignment implements AlignmentFile {
  private static final String CELL =
      """
        <map xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment#"
             xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
          <Cell>
            <entity1 rdf:resource="%s"/>
            <entity2 rdf:resource="%s"/>
            <relation>%s</relation>
            <measure rdf:datatype="http://www.w3.org/2001/XMLSchema#float">1.0</measure>
          </Cell>
        </map>
      """;

  /** Some matchers do not escape the relation "less than". */
  private static final Pattern BARE_LESS = Pattern.compile("(relation>\\s*+)<(?==?\\s*+</)");

  private static final Pattern RELATION_ATTRIBUTE =
      Pattern.compile("[\\s:]relation\\s*=\\s*([\"'])(.*?)\\1");

  private final Input input;
  private final String text;
  private final XmlElement alignment;
  private final Map<Mapping, XmlElement> cells = new LinkedHashMap<>();

  RdfAlignment(Input input) {
    this.input = input;
    text = input.text();
    List<XmlElement> elements = elements();
    alignment =
        elements.stream()
            .filter(element -> element.name().equals("Alignment"))
            .findFirst()
            .orElseThrow(() -> Alignments.noAlignment(input));
    for (XmlElement element : elements) {
      if (isCell(element)) {
        cells.put(read(element), element);
      }
    }
  }

  private List<XmlElement> elements() {
    try {
      // The replacement has the same length, so offsets stay right.
      return XmlElement.parse(BARE_LESS.matcher(text).replaceAll("$1⊑"));
    } catch (SAXException e) {
      ParserMessage message = ParserMessage.of(e);
      throw new InputException(
          input.line(message.line()),
          "this alignment cannot be read as XML: " + message.cause(),
          "Correct it, or export it again.");
    }
  }

  /** An EDOAL transformation has two entities as well, but only says how to convert values. */
  private static boolean isCell(XmlElement element) {
    if (element.name().equalsIgnoreCase("transformation")
        || element.parent().filter(p -> p.name().equals("transformation")).isPresent()) {
      return false;
    }
    return element.name().equals("Cell")
        || element.child("entity1").isPresent()
        || element.child("entity2").isPresent();
  }

  private Mapping read(XmlElement cell) {
    Source source = input.line(cell.line());
    XmlElement whole =
        cell.parent()
            .filter(map -> map.name().equals("map") && map.children().size() == 1)
            .orElse(cell);
    String relation = value(cell, "relation");
    return new Mapping(
        entity(cell, "entity1", source),
        entity(cell, "entity2", source),
        relation(relation),
        relation.isEmpty() ? "=" : relation,
        Mapping.ANY_KIND,
        false,
        false,
        Mapping.confidence(value(cell, "measure"), source),
        source,
        new RemovableSpan(whole.place().start(), whole.place().end()));
  }

  private static String value(XmlElement cell, String name) {
    return cell.child(name)
        .map(child -> child.attributes().getOrDefault("resource", child.text()))
        .orElse(cell.attributes().getOrDefault(name, ""))
        .strip();
  }

  private static String entity(XmlElement cell, String name, Source source) {
    if (cell.children().stream().filter(child -> child.name().equals(name)).count() > 1) {
      throw new InputException(
          source, "this cell has more than one " + name, "Write a cell for each.");
    }
    List<XmlElement> nested = cell.child(name).map(child -> child.children()).orElse(List.of());
    if (!nested.isEmpty()) {
      return resolved(nested.get(0).attributes().getOrDefault("about", ""), nested.get(0));
    }
    String iri = value(cell, name);
    if (iri.isEmpty()) {
      throw new InputException(
          source, "this cell has no " + name, "Add <" + name + " rdf:resource=\"IRI\"/> to it.");
    }
    return resolved(iri, cell.child(name).orElse(cell));
  }

  private static String resolved(String iri, XmlElement place) {
    String resolved = iri;
    for (XmlElement at = place; at != null && !iri.isEmpty(); at = at.parent().orElse(null)) {
      String base = at.attributes().get("base");
      resolved = base == null ? resolved : Iris.resolve(base, resolved);
    }
    return resolved;
  }

  private static MappingRelation relation(String written) {
    return switch (written.toLowerCase(Locale.ROOT).replaceFirst(".*\\.(\\w+)relation$", "$1")) {
      case "", "=", "==", "≡", "equiv", "equivalence", "equivalent" -> MappingRelation.EQUIVALENT;
      case "<", "<=", "⊑", "⊑=", "subsumed", "subsumedby" -> MappingRelation.NARROWER;
      case ">", ">=", "⊒", "subsume", "subsumes" -> MappingRelation.BROADER;
      case "%", "⊥", "incompat", "incompatible", "disjoint" -> MappingRelation.DISJOINT;
      case "instanceof" -> MappingRelation.INSTANCE_OF;
      case "hasinstance" -> MappingRelation.HAS_INSTANCE;
      case "?", "~" -> MappingRelation.LOOSE;
      default -> MappingPredicates.of(written).relation();
    };
  }

  @Override
  public Input input() {
    return input;
  }

  @Override
  public List<Mapping> mappings() {
    return List.copyOf(cells.keySet());
  }

  @Override
  public String rewrite(
      Map<Mapping, List<Link>> removed,
      BiFunction<Mapping, Link, Optional<MappingRelation>> relations,
      List<Link> added,
      Path target) {
    TextEdits edits = new TextEdits(text, input.lineEnd());
    removed.forEach(
        (mapping, links) -> {
          RemovableSpan old = mapping.extent();
          if (links.isEmpty()) {
            edits.cutWithLines(old.start(), old.end());
          } else {
            edits.replace(
                old.start(),
                old.end(),
                links.stream()
                    .map(
                        link ->
                            relations
                                .apply(mapping, link)
                                .map(relation -> restated(mapping, relation))
                                .orElseGet(() -> cell(link).strip().replace("\n", edits.lineEnd())))
                    .collect(Collectors.joining(edits.lineEnd() + edits.indentation(old.start()))));
          }
        });
    if (!added.isEmpty()) {
      edits.insertLines(
          alignment.place().close(),
          added.stream().map(RdfAlignment::cell).collect(Collectors.joining()));
    }
    return edits.apply();
  }

  /** Returns the text of a mapping with another relation. */
  private String restated(Mapping mapping, MappingRelation relation) {
    XmlElement cell = Objects.requireNonNull(cells.get(mapping));
    XmlPlace old = cell.child("relation").map(XmlElement::place).orElse(null);
    Matcher attribute = RELATION_ATTRIBUTE.matcher(cell.place().startTag());
    TextEdits edits = new TextEdits(text, input.lineEnd());
    if (old != null && old.close() < old.end() && !old.startTag().contains("resource")) {
      edits.replace(old.start() + old.startTag().length(), old.close(), sign(relation));
    } else if (old != null) {
      edits.replace(
          old.start(), old.end(), "<%1$s>%2$s</%1$s>".formatted(old.name(), sign(relation)));
    } else if (attribute.find()) {
      int start = cell.place().start();
      edits.replace(start + attribute.start(2), start + attribute.end(2), sign(relation));
    } else if (cell.children().isEmpty()) {
      int at = cell.place().start() + 1 + cell.place().name().length();
      edits.replace(at, at, " relation=\"" + sign(relation) + "\"");
    } else {
      XmlPlace last = cell.children().get(cell.children().size() - 1).place();
      String name = last.name().replaceFirst("[^:]*$", "relation");
      edits.replace(last.end(), last.end(), "<%1$s>%2$s</%1$s>".formatted(name, sign(relation)));
    }
    return edits.apply(mapping.extent().start(), mapping.extent().end());
  }

  private static String sign(MappingRelation relation) {
    return switch (relation) {
      case EQUIVALENT -> "=";
      case NARROWER -> "&lt;";
      case BROADER -> "&gt;";
      case DISJOINT -> "%";
      case HAS_INSTANCE -> "HasInstance";
      default -> "InstanceOf";
    };
  }

  private static String cell(Link link) {
    return CELL.formatted(
        XmlParser.escape(FileBases.outward(link.first().getIRI())),
        XmlParser.escape(FileBases.outward(link.second().getIRI())),
        sign(link.relation()));
  }
}
