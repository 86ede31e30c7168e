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
  private static final ManchesterToken END = new ManchesterToken(ManchesterToken.Kind.END, "");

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
    List<ManchesterToken> tokens = tokens(text);
    List<OWLAxiom> axioms = new ArrayList<>();
    List<ManchesterToken> subject = List.of();
    for (int start = 0, end; start < tokens.size(); start = end) {
      end = start + 1;
      while (end < tokens.size() && !isHeading(tokens.get(end))) {
        end++;
      }
      ManchesterToken heading = tokens.get(start);
      List<ManchesterToken> body = tokens.subList(start + 1, end);
      if (heading.text().matches("(Class|Individual|ObjectProperty):") && body.size() == 1) {
        subject = body;
      } else if (TokenCursor.isKeyword(heading.text().replace(":", ""))) {
        boolean oneList = heading.text().matches("DisjointUnionOf:|HasKey:");
        for (List<ManchesterToken> item : oneList ? List.of(body) : items(body)) {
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

  private static boolean isHeading(ManchesterToken token) {
    return token.kind() == ManchesterToken.Kind.WORD && token.text().matches("[A-Z]\\w+:");
  }

  private static List<List<ManchesterToken>> items(List<ManchesterToken> body) {
    List<List<ManchesterToken>> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < body.size(); i++) {
      ManchesterToken token = body.get(i);
      if (token.kind() == ManchesterToken.Kind.SYMBOL) {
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

  private List<ManchesterToken> tokens(String text) {
    List<ManchesterToken> given = ManchesterToken.split(text);
    List<ManchesterToken> tokens = new ArrayList<>();
    for (int i = 0; i < given.size() - 1; i++) {
      if (given.get(i).isSymbol("?") && given.get(i + 1).text().matches("[XY]")) {
        tokens.add(full(given.get(++i).text().equals("X") ? Macro.X : Macro.Y));
      } else {
        tokens.add(spelledOut(given.get(i)));
      }
    }
    return tokens;
  }

  private ManchesterToken spelledOut(ManchesterToken token) {
    String text = token.text();
    if (token.kind() != ManchesterToken.Kind.WORD || TokenCursor.isKeyword(text)) {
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

  private static ManchesterToken full(IRI iri) {
    return new ManchesterToken(ManchesterToken.Kind.FULL_IRI, iri.toString());
  }

  private OWLAxiom axiom(List<ManchesterToken> tokens) {
    OWLAxiom axiom =
        OwlSyntax.read(Stream.concat(tokens.stream(), Stream.of(END)).toList(), names, true);
    for (String iri : axiom.signature().map(entity -> entity.toStringID()).toList()) {
      if (iri.startsWith(EntityResolver.NEW_NAMES)) {
        throw new InputException(
            "the name '" + iri.substring(EntityResolver.NEW_NAMES.length()) + "' is unknown",
            REMEDY);
      }
    }
    return axiom;
  }
}
