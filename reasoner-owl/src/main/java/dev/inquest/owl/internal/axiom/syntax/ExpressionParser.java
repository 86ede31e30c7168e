package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Reads the class expressions, data ranges and literals of Manchester syntax. */
final class ExpressionParser {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?[fF]?");
  private static final List<String> RESTRICTIONS =
      List.of("some", "only", "value", "Self", "min", "max", "exactly");

  private final OWLDataFactory factory = ParseTarget.FACTORY;
  private final TokenCursor in;
  private final EntityResolver names;

  ExpressionParser(TokenCursor in, EntityResolver names) {
    this.in = in;
    this.names = names;
  }

  OWLClassExpression classExpression() {
    List<OWLClassExpression> parts = in.separated("or", this::conjunction);
    return parts.size() == 1 ? parts.get(0) : factory.getOWLObjectUnionOf(parts);
  }

  private OWLClassExpression conjunction() {
    List<OWLClassExpression> parts = new ArrayList<>();
    do {
      parts.add(primary());
    } while (in.take("and") || in.take("that"));
    return parts.size() == 1 ? parts.get(0) : factory.getOWLObjectIntersectionOf(parts);
  }

  OWLClassExpression primary() {
    if (in.takeExactly("not")) {
      return factory.getOWLObjectComplementOf(primary());
    } else if (in.take("(")) {
      return closed(classExpression(), ")");
    } else if (in.take("{")) {
      return closed(
          factory.getOWLObjectOneOf(in.<OWLIndividual>separated(",", this::individual)), "}");
    } else if (in.peek(0).text().equals("inverse")
        || RESTRICTIONS.stream().anyMatch(word -> in.sees(1, word))) {
      return seesDataProperty(2)
          ? dataRestriction(dataProperty())
          : objectRestriction(objectProperty());
    }
    return names.entity(in, EntityType.CLASS);
  }

  private OWLClassExpression objectRestriction(OWLObjectPropertyExpression p) {
    if (in.take("some")) {
      return factory.getOWLObjectSomeValuesFrom(p, primary());
    }
    if (in.take("only")) {
      return factory.getOWLObjectAllValuesFrom(p, primary());
    }
    if (in.take("value")) {
      return factory.getOWLObjectHasValue(p, individual());
    }
    if (in.take("Self")) {
      return factory.getOWLObjectHasSelf(p);
    }
    if (in.take("min")) {
      return factory.getOWLObjectMinCardinality(count(), p, optionalClass());
    }
    if (in.take("max")) {
      return factory.getOWLObjectMaxCardinality(count(), p, optionalClass());
    }
    if (in.take("exactly")) {
      return factory.getOWLObjectExactCardinality(count(), p, optionalClass());
    }
    throw in.expected("some, only, value, Self, min, max or exactly");
  }

  private OWLClassExpression dataRestriction(OWLDataProperty p) {
    if (in.take("some")) {
      return factory.getOWLDataSomeValuesFrom(p, dataPrimary());
    }
    if (in.take("only")) {
      return factory.getOWLDataAllValuesFrom(p, dataPrimary());
    }
    if (in.take("value")) {
      return factory.getOWLDataHasValue(p, literal());
    }
    if (in.take("min")) {
      return factory.getOWLDataMinCardinality(count(), p, optionalRange());
    }
    if (in.take("max")) {
      return factory.getOWLDataMaxCardinality(count(), p, optionalRange());
    }
    if (in.take("exactly")) {
      return factory.getOWLDataExactCardinality(count(), p, optionalRange());
    }
    throw in.expected("some, only, value, min, max or exactly");
  }

  /**
   * Tells the kind of the property ahead; for a new or punned one, by the filler at that distance.
   */
  boolean seesDataProperty(int filler) {
    boolean data = names.knows(in.peek(0), EntityType.DATA_PROPERTY);
    if (data != names.knows(in.peek(0), EntityType.OBJECT_PROPERTY)) {
      return data;
    }
    int at = filler + (in.sees(1, "min") || in.sees(1, "max") || in.sees(1, "exactly") ? 1 : 0);
    while (in.sees(at, "(") || in.sees(at, "{") || in.sees(at, "not")) {
      at++;
    }
    return isLiteral(in.peek(at)) || names.knows(in.peek(at), EntityType.DATATYPE);
  }

  private int count() {
    if (!in.peek(0).text().matches("\\d{1,9}")) {
      throw in.expected("a number");
    }
    return Integer.parseInt(in.next().text());
  }

  private OWLClassExpression optionalClass() {
    return seesFiller() ? primary() : factory.getOWLThing();
  }

  private OWLDataRange optionalRange() {
    return seesFiller() ? dataPrimary() : factory.getTopDatatype();
  }

  private boolean seesFiller() {
    ManchesterToken next = in.peek(0);
    if (next.kind() != ManchesterToken.Kind.WORD) {
      return next.isName() || next.isSymbol("(") || next.isSymbol("{");
    }
    return next.text().equals("not")
        || next.text().equals("inverse")
        || (!TokenCursor.isKeyword(next.text()) && !next.text().endsWith(":"));
  }

  OWLDataRange dataRange() {
    List<OWLDataRange> parts = in.separated("or", this::dataConjunction);
    return parts.size() == 1 ? parts.get(0) : factory.getOWLDataUnionOf(parts);
  }

  private OWLDataRange dataConjunction() {
    List<OWLDataRange> parts = in.separated("and", this::dataPrimary);
    return parts.size() == 1 ? parts.get(0) : factory.getOWLDataIntersectionOf(parts);
  }

  OWLDataRange dataPrimary() {
    if (in.takeExactly("not")) {
      return factory.getOWLDataComplementOf(dataPrimary());
    } else if (in.take("(")) {
      return closed(dataRange(), ")");
    } else if (in.take("{")) {
      return closed(factory.getOWLDataOneOf(in.<OWLLiteral>separated(",", this::literal)), "}");
    }
    OWLDatatype type = names.entity(in, EntityType.DATATYPE);
    return in.take("[")
        ? closed(
            factory.getOWLDatatypeRestriction(
                type, in.<OWLFacetRestriction>separated(",", this::facet)),
            "]")
        : type;
  }

  private OWLFacetRestriction facet() {
    for (OWLFacet facet : OWLFacet.values()) {
      if (in.take(facet.getSymbolicForm())) {
        return factory.getOWLFacetRestriction(facet, literal());
      }
    }
    throw in.expected("a facet such as >= or length");
  }

  static boolean isLiteral(ManchesterToken token) {
    return token.kind() == ManchesterToken.Kind.STRING
        || (token.kind() == ManchesterToken.Kind.WORD
            && (token.text().equals("true")
                || token.text().equals("false")
                || NUMBER.matcher(token.text()).matches()));
  }

  OWLLiteral literal() {
    if (!isLiteral(in.peek(0))) {
      throw in.expected("a number or a \"string\"");
    }
    ManchesterToken token = in.next();
    String text = token.text();
    if (token.kind() == ManchesterToken.Kind.STRING) {
      if (in.take("^^")) {
        return factory.getOWLLiteral(text, names.entity(in, EntityType.DATATYPE));
      }
      if (!in.take("@")) {
        return factory.getOWLLiteral(text);
      }
      if (in.peek(0).kind() != ManchesterToken.Kind.WORD) {
        throw in.expected("a language tag");
      }
      return factory.getOWLLiteral(text, in.next().text());
    } else if (Character.isLetter(text.charAt(0))) {
      return factory.getOWLLiteral(text.equals("true"));
    } else if (text.endsWith("f") || text.endsWith("F")) {
      return factory.getOWLLiteral(text.substring(0, text.length() - 1), OWL2Datatype.XSD_FLOAT);
    }
    return factory.getOWLLiteral(
        text,
        text.contains("e") || text.contains("E")
            ? OWL2Datatype.XSD_DOUBLE
            : text.contains(".") ? OWL2Datatype.XSD_DECIMAL : OWL2Datatype.XSD_INTEGER);
  }

  OWLObjectPropertyExpression objectProperty() {
    if (!in.takeExactly("inverse")) {
      return names.entity(in, EntityType.OBJECT_PROPERTY);
    }
    return (in.take("(") ? closed(objectProperty(), ")") : objectProperty()).getInverseProperty();
  }

  OWLDataProperty dataProperty() {
    return names.entity(in, EntityType.DATA_PROPERTY);
  }

  OWLIndividual individual() {
    return in.peek(0).isAnonymous()
        ? factory.getOWLAnonymousIndividual(in.next().text())
        : names.entity(in, EntityType.NAMED_INDIVIDUAL);
  }

  <T> T closed(T inside, String bracket) {
    in.expect(bracket);
    return inside;
  }
}
