package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import dev.inquest.owl.internal.axiom.Macro;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * Reads the text of an OBO macro: Manchester syntax with ?X and ?Y, OBO ids and bare IRIs.
 *
 * @param ids the IRIs of the ids and shorthands that the ontologies state
 */
record MacroParser(OwlNames names, Map<String, IRI> ids) {
  private static final String REMEDY = "Write it like: Class: ?X DisjointWith: RO_0002162 some ?Y";
  private static final Token END = new Token(Token.Kind.END, "");

  Macro expression(String text) {
    OWLAxiom axiom = axiom(tokens("?X SubClassOf " + text));
    if (!(axiom instanceof OWLSubClassOfAxiom inclusion)
        || inclusion.getSuperClass().signature().anyMatch(e -> e.getIRI().equals(Macro.X))) {
      throw new InputException("an expression has no ?X", REMEDY);
    }
    return new Macro(List.of(axiom));
  }

  /** Reads frames: each item of each section is an axiom about the frame's subject. */
  Macro assertion(String text) {
    List<Token> tokens = tokens(text);
    List<OWLAxiom> axioms = new ArrayList<>();
    List<Token> subject = List.of();
    for (int start = 0, end; start < tokens.size(); start = end) {
      end = start + 1;
      while (end < tokens.size() && !isHeading(tokens.get(end))) {
        end++;
      }
      Token heading = tokens.get(start);
      List<Token> body = tokens.subList(start + 1, end);
      if (heading.text().matches("(Class|Individual|ObjectProperty):") && body.size() == 1) {
        subject = body;
      } else if (Cursor.isKeyword(heading.text().replace(":", ""))) {
        boolean oneList = heading.text().matches("DisjointUnionOf:|HasKey:");
        for (List<Token> item : oneList ? List.of(body) : items(body)) {
          axioms.add(
              axiom(Stream.of(subject, List.of(heading), item).flatMap(List::stream).toList()));
        }
      } else if (!isHeading(heading) && end == 1 && tokens.size() > 1) {
        subject = List.of(heading);
      } else {
        axioms.add(axiom(tokens.subList(heading.text().equals("Class:") ? start + 1 : start, end)));
      }
    }
    if (axioms.isEmpty()) {
      throw new InputException("it states no axiom", REMEDY);
    }
    return new Macro(axioms);
  }

  private static boolean isHeading(Token token) {
    return token.kind() == Token.Kind.WORD && token.text().matches("[A-Z]\\w+:");
  }

  private static List<List<Token>> items(List<Token> body) {
    List<List<Token>> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (token.kind() == Token.Kind.SYMBOL) {
        depth += "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
      }
      if (depth == 0 && token.isSymbol(",")) {
        items.add(body.subList(start, i));
        start = i + 1;
      }
    }
    items.add(body.subList(start, body.size()));
    return items;
  }

  private List<Token> tokens(String text) {
    List<Token> given = Token.split(text);
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < given.size() - 1; i++) {
      if (given.get(i).isSymbol("?") && given.get(i + 1).text().matches("[XY]")) {
        tokens.add(full(given.get(++i).text().equals("X") ? Macro.X : Macro.Y));
      } else {
        tokens.add(spelledOut(given.get(i)));
      }
    }
    return tokens;
  }

  private Token spelledOut(Token token) {
    String text = token.text();
    if (token.kind() != Token.Kind.WORD || Cursor.isKeyword(text)) {
      return token;
    }
    IRI stated = ids.getOrDefault(text, ids.get(text.replaceFirst("_", ":")));
    if (stated != null) {
      return full(stated);
    } else if (text.matches("(https?|urn):.+")) {
      return full(IRI.create(text));
    }
    boolean undeclaredId =
        text.matches("[A-Za-z]+[_:]\\d+")
            && names.find(token).isEmpty()
            && names.prefixes.expand(text).isEmpty();
    return undeclaredId ? full(OwlNames.obo(text)) : token;
  }

  private static Token full(IRI iri) {
    return new Token(Token.Kind.FULL_IRI, iri.toString());
  }

  private OWLAxiom axiom(List<Token> tokens) {
    OWLAxiom axiom =
        OwlSyntax.read(Stream.concat(tokens.stream(), Stream.of(END)).toList(), names, true);
    for (String iri : axiom.signature().map(entity -> entity.toStringID()).toList()) {
      if (iri.startsWith(Resolver.NEW_NAMES)) {
        throw new InputException(
            "the name '" + iri.substring(Resolver.NEW_NAMES.length()) + "' is unknown", REMEDY);
      }
    }
    return axiom;
  }
}
