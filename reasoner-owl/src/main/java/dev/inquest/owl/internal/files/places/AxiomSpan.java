package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.XmlPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where one axiom stands in a file.
 *
 * @param body in functional syntax, the offset after its bracket and its annotations
 */
public record AxiomSpan(int start, int body, int end) {
  private static final Pattern XML_HEADER =
      Pattern.compile("<([\\w.-]+:)?(Prefix|Import|Annotation)[\\s/>]");

  /**
   * The axioms of a file, in order.
   *
   * @param close the offset of what closes the ontology; -1 if nothing does
   */
  public record Layout(List<AxiomSpan> axioms, int close) {}

  public static Layout in(String text, OntologyDialect dialect) {
    return switch (dialect) {
      case FUNCTIONAL -> inFunctional(text);
      case OWL_XML -> inXml(text);
      default -> new Layout(List.of(), -1);
    };
  }

  /** Returns an axiom in functional syntax with the annotations that are written here. */
  String annotate(String axiom, String text) {
    String notes = text.substring(text.indexOf('(', start) + 1, body);
    int open = axiom.indexOf('(') + 1;
    return axiom.substring(0, open) + notes + (notes.isEmpty() ? "" : " ") + axiom.substring(open);
  }

  private static Layout inFunctional(String text) {
    List<AxiomSpan> spans = new ArrayList<>();
    int depth = 0;
    int word = 0;
    int start = 0;
    int argument = 0;
    int body = 0;
    int close = -1;
    boolean inWord = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean ordinary = false;
      if (c == '"') {
        at = endOfString(text, at);
      } else if (c == '<') {
        at = text.indexOf('>', at) < 0 ? text.length() : text.indexOf('>', at);
      } else if (c == '#' && !inWord) {
        while (at + 1 < text.length() && "\r\n".indexOf(text.charAt(at + 1)) < 0) {
          at++;
        }
      } else if (c == '(') {
        body = depth == 1 ? at + 1 : body;
        argument = depth == 2 ? word : argument;
        start = depth++ == 1 ? word : start;
      } else if (c == ')') {
        close = --depth == 0 ? at : -1;
        body = depth == 2 && isAnnotation(text, argument) ? at + 1 : body;
        if (depth == 1 && !text.startsWith("Import", start) && !isAnnotation(text, start)) {
          spans.add(new AxiomSpan(start, body, at + 1));
        }
      } else {
        ordinary = !Character.isWhitespace(c);
        word = ordinary && !inWord ? at : word;
      }
      inWord = ordinary;
    }
    return new Layout(spans, close);
  }

  private static boolean isAnnotation(String text, int start) {
    return text.startsWith("Annotation", start)
        && !Character.isLetter(text.charAt(start + "Annotation".length()));
  }

  /** Finds the children of the root of well-formed OWL/XML. */
  private static Layout inXml(String text) {
    List<AxiomSpan> spans = new ArrayList<>();
    Matcher header = XML_HEADER.matcher(text);
    List<XmlPlace> all = XmlPlace.in(text);
    for (XmlPlace child : all.isEmpty() ? all : all.get(0).children()) {
      if (!header.region(child.start(), child.end()).lookingAt()) {
        spans.add(new AxiomSpan(child.start(), child.start(), child.end()));
      }
    }
    return new Layout(
        spans, all.isEmpty() || all.get(0).close() == all.get(0).end() ? -1 : all.get(0).close());
  }

  private static int endOfString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
