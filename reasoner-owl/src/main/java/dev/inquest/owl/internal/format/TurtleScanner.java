package dev.inquest.owl.internal.format;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the triples of a Turtle file stand. The OWL API has accepted it, but tells no places.
 */
final class TurtleScanner {
  static final String BLANK = "_:genid-turtle-";
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  private final String text;
  private final TripleLines graph;
  private final LineCounter lines;
  private final Map<String, String> prefixes =
      new HashMap<>(
          Map.of("rdf:", Triple.RDF, "rdfs:", Triple.RDFS, "owl:", Triple.OWL, "xsd:", XSD));
  private final List<Piece> statements = new ArrayList<>();
  private final List<Piece> objects = new ArrayList<>();
  private String base;
  private int at;
  private int blanks;

  /** The literal that {@link #term} has just read. */
  private Triple.@Nullable Literal literal;

  private TurtleScanner(String text, String base, TripleLines graph) {
    this.text = text;
    this.base = base;
    this.graph = graph;
    lines = new LineCounter(text);
  }

  /** Adds the triples to a graph, up to the first statement that is not plain Turtle. */
  static TurtleScanner scan(String text, String base, TripleLines graph) {
    TurtleScanner scanner = new TurtleScanner(text, base, graph);
    try {
      while (scanner.peek() != 0) {
        scanner.statement();
      }
    } catch (IllegalArgumentException e) {
      // The rest has no lines, and a repair of it writes the file anew.
    }
    return scanner;
  }

  void cut(Set<Triple> gone, Edits edits) {
    Set<Piece> removed =
        gone.stream()
            .filter(t -> t.place() >= 0)
            .map(t -> objects.get(t.place()))
            .collect(Collectors.toSet());
    statements.forEach(statement -> statement.prune(removed, edits));
  }

  private void statement() {
    int start = at;
    List<Piece> parts = new ArrayList<>();
    if (text.regionMatches(true, at, "@prefix", 0, 7) || isKeyword("prefix")) {
      at += peek() == '@' ? 7 : 6;
      prefixes.put(word(), term());
    } else if (text.regionMatches(true, at, "@base", 0, 5) || isKeyword("base")) {
      at += peek() == '@' ? 5 : 4;
      base = term();
    } else {
      List<Piece> inner = new ArrayList<>();
      predicates(peek() == '[' ? bracket(inner) : term(), parts);
      parts.addAll(parts.isEmpty() ? inner : List.of());
    }
    take('.');
    statements.add(new Piece(start, at, parts));
  }

  private boolean isKeyword(String word) {
    return text.regionMatches(true, at, word + " ", 0, word.length() + 1);
  }

  private void predicates(String subject, List<Piece> parts) {
    while (".]\0".indexOf(peek()) < 0) {
      int start = at;
      String predicate = term();
      List<Piece> list = new ArrayList<>();
      do {
        peek();
        int from = at;
        int line = lines.at(from);
        String object = term();
        list.add(new Piece(from, at));
        graph.add(
            new Triple(
                subject,
                predicate,
                object,
                object.isEmpty() ? literal : null,
                line,
                objects.size()));
        objects.add(list.get(list.size() - 1));
      } while (take(','));
      parts.add(new Piece(start, list.get(list.size() - 1).end(), list));
      while (peek() == ';') {
        at++;
      }
    }
  }

  private String bracket(List<Piece> parts) {
    String node = BLANK + blanks++;
    take('[');
    predicates(node, parts);
    take(']');
    return node;
  }

  private String collection() {
    String head = Triple.RDF + "nil";
    String last = null;
    while (!take(')')) {
      String node = BLANK + blanks++;
      int line = lines.at(at);
      String member = term();
      graph.add(
          new Triple(
              node, Triple.RDF + "first", member, member.isEmpty() ? literal : null, line, -1));
      if (last == null) {
        head = node;
      } else {
        graph.add(new Triple(last, Triple.RDF + "rest", node, null, line, -1));
      }
      last = node;
    }
    if (last != null) {
      graph.add(new Triple(last, Triple.RDF + "rest", Triple.RDF + "nil", null, lines.at(at), -1));
    }
    return head;
  }

  /** Returns an IRI or a blank node, or "" for a literal. */
  private String term() {
    char c = peek();
    if (c == '[') {
      return bracket(new ArrayList<>());
    } else if (take('(')) {
      return collection();
    } else if (c == '<') {
      int start = at + 1;
      at = Math.min(text.length() - 1, Span.endOf(text, ">", at)) + 1;
      String iri = text.substring(start, at - 1);
      return iri.contains(":")
          ? iri
          : iri.isEmpty() ? base : URI.create(base).resolve(iri).toString();
    } else if (c == '"' || c == '\'') {
      String value = string(c);
      String language = take('@') ? word() : null;
      boolean typed = text.startsWith("^^", at);
      at += typed ? 2 : 0;
      literal = new Triple.Literal(value, language, typed ? term() : null);
      return "";
    }
    String word = word();
    int local = word.indexOf(':') + 1;
    if (local > 0) {
      return prefixes.getOrDefault(word.substring(0, local), BLANK + "n")
          + word.substring(local).replace("\\", "");
    } else if (word.equals("a")) {
      return Triple.TYPE;
    }
    String type =
        word.matches("true|false")
            ? "boolean"
            : word.matches(".*[eE].*") ? "double" : word.contains(".") ? "decimal" : "integer";
    literal = new Triple.Literal(word, null, XSD + type);
    return "";
  }

  private String string(char quote) {
    String mark =
        String.valueOf(quote).repeat(text.startsWith(String.valueOf(quote).repeat(3), at) ? 3 : 1);
    StringBuilder value = new StringBuilder();
    for (at += mark.length(); at < text.length() && !text.startsWith(mark, at); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        c = text.charAt(++at);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      value.append(c);
    }
    at = Math.min(text.length(), at + mark.length());
    return value.toString();
  }

  private String word() {
    peek();
    int start = at;
    while (at < text.length() && " \t\r\n,;()[]<\"#".indexOf(text.charAt(at)) < 0) {
      at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
    }
    while (at > start && text.charAt(at - 1) == '.') {
      at--;
    }
    if (at == start) {
      throw new IllegalArgumentException("no term");
    }
    return text.substring(start, at);
  }

  /** Moves past a mark if that comes next, and else not at all. */
  private boolean take(char mark) {
    int before = at;
    boolean there = peek() == mark;
    at = there ? at + 1 : before;
    return there;
  }

  /** Skips white space and comments. Returns what follows, or 0. */
  private char peek() {
    at = Dialect.nextStatement(text, at);
    return at < text.length() ? text.charAt(at) : 0;
  }
}
