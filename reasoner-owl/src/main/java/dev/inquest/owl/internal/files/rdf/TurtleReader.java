package dev.inquest.owl.internal.files.rdf;

import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.text.Iris;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;

/**
 * Reads Turtle 1.1 and N-Triples, and notes where each triple stands. The OWL API's own parser
 * tells no places, refuses {@code PREFIX}, and misreads escapes and relative IRIs in silence.
 */
public final class TurtleReader {
  private static final int DEEPEST = 1000;
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?=\\.?\\d)\\d*+(\\.\\d*+)?([eE][+-]?\\d++)?");

  private final TurtleTokens tokens;
  private final TripleGraph graph;
  private final Map<String, String> prefixes =
      new HashMap<>(
          Map.of("rdf:", Triple.RDF, "rdfs:", Triple.RDFS, "owl:", Triple.OWL, "xsd:", XSD));
  private final List<RemovableSpan> statements = new ArrayList<>();
  private final List<RemovableSpan> objects = new ArrayList<>();
  private final TurtleDocumentFormat format = new TurtleDocumentFormat();
  private String base;
  private int blanks;
  private int depth;

  /** An object: an IRI or blank node, or else "" with a literal. */
  private record Value(String node, Triple.@Nullable Literal literal) {
    Value(String node) {
      this(node, null);
    }

    Value(String text, @Nullable String language, @Nullable String datatype) {
      this("", new Triple.Literal(text, language, datatype));
    }
  }

  private TurtleReader(TurtleTokens tokens, String base, TripleGraph graph) {
    this.tokens = tokens;
    this.base = base;
    this.graph = graph;
  }

  /** Puts the triples of a text in a graph, and their axioms in an ontology. */
  public static TurtleReader read(
      Input input, String text, IRI base, OWLOntology target, TripleGraph graph) {
    TurtleReader reader = new TurtleReader(new TurtleTokens(input, text), base.toString(), graph);
    while (!reader.tokens.atEnd()) {
      reader.statement();
    }
    BlankNodes.refuseEndless(graph, input);
    reader.prefixes.forEach(reader.format::setPrefix);
    OWLRDFConsumer consumer = new TripleConsumer(target);
    consumer.setOntologyFormat(reader.format);
    consumer.startModel(base);
    graph.standard().forEach(triple -> triple.tell(consumer));
    consumer.endModel();
    return reader;
  }

  public OWLDocumentFormat format() {
    return format;
  }

  /** Reads statements that are to go into this file, for their places alone. */
  TurtleReader snippet(Input input, String text) {
    TurtleReader reader = new TurtleReader(new TurtleTokens(input, text), base, new TripleGraph());
    reader.prefixes.putAll(prefixes);
    while (!reader.tokens.atEnd()) {
      reader.statement();
    }
    return reader;
  }

  /** Returns each statement, whose parts are its predicates, whose parts are their objects. */
  List<RemovableSpan> statements() {
    return statements;
  }

  RemovableSpan objectOf(Triple triple) {
    return objects.get(triple.place());
  }

  Triple firstOf(RemovableSpan predicate) {
    int place = objects.indexOf(predicate.parts().get(0));
    return graph.all().stream().filter(t -> t.place() == place).findFirst().orElseThrow();
  }

  private void statement() {
    int start = tokens.offset();
    boolean needsDot = tokens.peek() == '@';
    List<RemovableSpan> parts = new ArrayList<>();
    if (tokens.takeKeyword("@prefix") || tokens.takeKeyword("prefix")) {
      String name = tokens.word("a prefix");
      if (name.indexOf(':') != name.length() - 1) {
        throw tokens.unexpected("a prefix that ends in a colon", name);
      }
      prefixes.put(name, Iris.resolve(base, tokens.iri()));
    } else if (tokens.takeKeyword("@base") || tokens.takeKeyword("base")) {
      base = Iris.resolve(base, tokens.iri());
    } else {
      needsDot = true;
      triples(parts);
    }
    if (!tokens.take(".") && needsDot) {
      throw tokens.unexpected("'.'");
    }
    statements.add(new RemovableSpan(start, tokens.offset(), parts));
  }

  private void triples(List<RemovableSpan> parts) {
    List<RemovableSpan> inner = new ArrayList<>();
    String subject =
        tokens.take("[") ? bracket(inner) : tokens.take("(") ? collection() : name("a subject");
    predicates(subject, parts);
    if (parts.isEmpty() && !Triple.isBlank(subject)) {
      throw tokens.unexpected("a predicate");
    }
    parts.addAll(parts.isEmpty() ? inner : List.of());
  }

  private void predicates(String subject, List<RemovableSpan> parts) {
    boolean more = true;
    while (more && !tokens.atEnd() && ".]".indexOf(tokens.peek()) < 0) {
      int start = tokens.offset();
      String predicate =
          tokens.peek() == 'a' && tokens.takeKeyword("a") ? Triple.TYPE : name("a predicate");
      List<RemovableSpan> list = new ArrayList<>();
      do {
        tokens.peek();
        int from = tokens.offset();
        int line = tokens.line();
        Value object = value();
        list.add(new RemovableSpan(from, tokens.offset()));
        graph.add(
            new Triple(subject, predicate, object.node, object.literal, line, objects.size()));
        objects.add(list.get(list.size() - 1));
      } while (tokens.take(","));
      parts.add(new RemovableSpan(start, tokens.offset(), list));
      more = false;
      while (tokens.take(";")) {
        more = true;
      }
    }
  }

  private String bracket(List<RemovableSpan> parts) {
    String node = blank();
    predicates(node, parts);
    tokens.expect("]");
    return node;
  }

  private String collection() {
    String nil = Triple.RDF + "nil";
    String head = tokens.take(")") ? nil : blank();
    for (String node = head; !node.equals(nil); ) {
      tokens.peek();
      int line = tokens.line();
      Value member = value();
      String next = tokens.take(")") ? nil : blank();
      graph.add(new Triple(node, Triple.RDF + "first", member.node, member.literal, line, -1));
      graph.add(new Triple(node, Triple.RDF + "rest", next, null, line, -1));
      node = next;
    }
    return head;
  }

  private String blank() {
    return "_:genid-turtle-" + blanks++;
  }

  private Value value() {
    char c = tokens.peek();
    if (tokens.take("[") || tokens.take("(")) {
      if (++depth > DEEPEST) {
        throw tokens.error(
            "brackets are nested more than " + DEEPEST + " deep",
            "Give some of the parts a name of their own.");
      }
      String node = c == '[' ? bracket(new ArrayList<>()) : collection();
      depth--;
      return new Value(node);
    } else if (c == '<') {
      return new Value(name("an object"));
    } else if (c == '"' || c == '\'') {
      String text = tokens.string();
      return tokens.take("@")
          ? new Value(text, tokens.word("a language"), null)
          : new Value(text, null, tokens.take("^^") ? name("a datatype") : null);
    }
    String word = tokens.word("an object");
    Matcher number = NUMBER.matcher(word);
    if (number.matches()) {
      String type =
          number.group(2) != null ? "double" : number.group(1) != null ? "decimal" : "integer";
      return new Value(word, null, XSD + type);
    }
    return word.equals("true") || word.equals("false")
        ? new Value(word, null, XSD + "boolean")
        : new Value(expand(word, "an object"));
  }

  private String name(String wanted) {
    return tokens.peek() == '<'
        ? Iris.resolve(base, tokens.iri())
        : expand(tokens.word(wanted), wanted);
  }

  private String expand(String word, String wanted) {
    String prefix = word.substring(0, word.indexOf(':') + 1);
    String namespace = prefix.equals("_:") ? "_:genid-nodeid-" : prefixes.get(prefix);
    if (prefix.isEmpty()) {
      throw tokens.unexpected(wanted, word);
    } else if (namespace == null) {
      throw tokens.error(
          "the prefix " + prefix + " is not declared",
          "Add this line at the top: @prefix " + prefix + " <IRI> .");
    }
    return namespace + word.substring(prefix.length()).replace("\\", "");
  }
}
