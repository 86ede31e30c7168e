package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Reads a SWRL rule, such as {@code Person(?x), age(?x, ?n) -> Known(?x)}. */
final class RuleParser {
  private final OWLDataFactory factory = ParseTarget.FACTORY;
  private final TokenCursor in;
  private final EntityResolver names;
  private final ExpressionParser read;
  private final Set<ManchesterToken> values = new HashSet<>();

  RuleParser(TokenCursor in, EntityResolver names, ExpressionParser read) {
    this.in = in;
    this.names = names;
    this.read = read;
  }

  /** Notes the variables that stand for data values. They tell the kind of a new property. */
  private void findValues() {
    for (int atom = 0; in.peek(atom).kind() != ManchesterToken.Kind.END; atom++) {
      ManchesterToken name = in.peek(atom);
      boolean property = names.knows(name, EntityType.DATA_PROPERTY);
      if (in.sees(atom + 1, "(")
          && (property
              || name.text().startsWith("swrlb:")
              || names.knows(name, EntityType.DATATYPE))) {
        for (int at = atom + (property ? 3 : 2);
            !in.sees(at, ")") && in.peek(at).kind() != ManchesterToken.Kind.END;
            at++) {
          if (in.sees(at, "?")) {
            values.add(in.peek(at + 1));
          }
        }
      }
    }
  }

  SWRLRule rule() {
    findValues();
    List<SWRLAtom> body = in.sees(0, "->") ? List.of() : in.separated(",", this::atom);
    in.expect("->");
    List<SWRLAtom> head =
        in.peek(0).kind() == ManchesterToken.Kind.END ? List.of() : in.separated(",", this::atom);
    return factory.getSWRLRule(body, head);
  }

  private SWRLAtom atom() {
    return read.closed(openAtom(), ")");
  }

  private SWRLAtom openAtom() {
    ManchesterToken first = in.peek(0);
    if (in.takeExactly("SameAs")) {
      return factory.getSWRLSameIndividualAtom(individual("("), individual(","));
    } else if (in.takeExactly("DifferentFrom")) {
      return factory.getSWRLDifferentIndividualsAtom(individual("("), individual(","));
    } else if (first.text().startsWith("swrlb:")) {
      IRI builtIn = names.invent(in.next(), 3 * in.position());
      List<SWRLDArgument> arguments = new ArrayList<>(List.of(value("(")));
      while (in.sees(0, ",")) {
        arguments.add(value(","));
      }
      return factory.getSWRLBuiltInAtom(builtIn, arguments);
    } else if (names.knows(first, EntityType.DATATYPE)) {
      return factory.getSWRLDataRangeAtom(read.dataPrimary(), value("("));
    }
    int comma = in.sees(2, "?") ? 4 : 3;
    if (!first.text().equals("inverse") && !(first.isName() && in.sees(comma, ","))) {
      return factory.getSWRLClassAtom(read.primary(), individual("("));
    }
    boolean newAndOfValue =
        names.find(first).isEmpty()
            && in.sees(comma + 1, "?")
            && values.contains(in.peek(comma + 2));
    return newAndOfValue || read.seesDataProperty(comma + 1)
        ? factory.getSWRLDataPropertyAtom(read.dataProperty(), individual("("), value(","))
        : factory.getSWRLObjectPropertyAtom(
            read.objectProperty(), individual("("), individual(","));
  }

  private SWRLIArgument individual(String after) {
    in.expect(after);
    return in.take("?") ? variable() : factory.getSWRLIndividualArgument(read.individual());
  }

  private SWRLDArgument value(String after) {
    in.expect(after);
    return in.take("?") ? variable() : factory.getSWRLLiteralArgument(read.literal());
  }

  private SWRLVariable variable() {
    if (!in.peek(0).isName()) {
      throw in.expected("the name of a variable");
    }
    ManchesterToken name = in.next();
    return factory.getSWRLVariable(
        IRI.create(
            (name.kind() == ManchesterToken.Kind.FULL_IRI ? "" : OwlNames.VARIABLES)
                + name.text()));
  }
}
