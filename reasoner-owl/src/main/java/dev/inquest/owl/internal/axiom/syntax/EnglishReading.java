package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.ClassExpressionType;
import org.semanticweb.owlapi.model.OWLAsymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataAllValuesFrom;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLFunctionalDataPropertyAxiom;
import org.semanticweb.owlapi.model.OWLFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLHasValueRestriction;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLInverseFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIrreflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectAllValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;
import org.semanticweb.owlapi.model.OWLReflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;
import org.semanticweb.owlapi.vocab.OWLFacet;

/**
 * Reads an axiom in English, by rule. Whatever is nested stands in brackets, and no "not" follows
 * an "every", so that a reading has one meaning. What the rules do not cover gets no reading.
 */
final class EnglishReading {
  /** Past this depth of brackets, the axiom itself is easier to read. */
  private static final int DEEPEST = 3;

  private static final Map<OWLFacet, String> BOUNDS =
      Map.of(
          OWLFacet.MIN_INCLUSIVE, ">=",
          OWLFacet.MIN_EXCLUSIVE, ">",
          OWLFacet.MAX_INCLUSIVE, "<=",
          OWLFacet.MAX_EXCLUSIVE, "<");

  private final EnglishNames names;
  private boolean covered = true;
  private int depth;

  private EnglishReading(EnglishNames names) {
    this.names = names;
  }

  /** Returns the reading, or an empty text. */
  static String of(OWLAxiom axiom, OwlNames names) {
    EnglishReading reading = new EnglishReading(new EnglishNames(names, axiom));
    String text = reading.axiom(axiom);
    return reading.covered ? text + "." : "";
  }

  private String uncovered() {
    covered = false;
    return "";
  }

  private String axiom(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      return inclusion(a.getSubClass(), a.getSuperClass());
    } else if (axiom instanceof OWLEquivalentClassesAxiom a && a.getOperandsAsList().size() == 2) {
      List<OWLClassExpression> sides = a.getOperandsAsList();
      for (int i = 0; i < 2; i++) {
        if (sides.get(i).isOWLNothing()) {
          return inclusion(sides.get(1 - i), sides.get(i));
        }
      }
      return "A thing " + operand(sides.get(0)) + " if and only if it " + predicate(sides.get(1));
    } else if (axiom instanceof OWLDisjointClassesAxiom a && a.getOperandsAsList().size() > 1) {
      List<OWLClassExpression> all = a.getOperandsAsList();
      return all.size() == 2
          ? "No " + noun(all.get(0), false) + " " + operand(all.get(1))
          : "Nothing is more than one of these: " + kinds(all);
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      String whole = noun(a.getOWLClass(), false);
      return "Every "
          + whole
          + " is exactly one of these, and each of these is "
          + EnglishNames.indefinite(whole)
          + ": "
          + kinds(a.getOperandsAsList());
    } else if (axiom instanceof OWLIndividualAxiom) {
      return assertion(axiom);
    } else if (axiom instanceof OWLUnaryPropertyAxiom<?> a) {
      return characteristic(a, names.verb(a.getProperty()));
    }
    return betweenProperties(axiom);
  }

  private String inclusion(OWLClassExpression sub, OWLClassExpression sup) {
    if (sup.isOWLNothing()) {
      return "Nothing " + operand(sub);
    } else if (sup instanceof OWLObjectComplementOf not) {
      return (sub.isOWLThing() ? "Nothing " : "No " + noun(sub, false) + " ")
          + operand(not.getOperand());
    } else if (sub.isAnonymous()) {
      return "If a thing " + operand(sub) + ", then it " + predicate(sup);
    }
    return (sub.isOWLThing() ? "Everything " : "Every " + noun(sub, false) + " ") + predicate(sup);
  }

  private String assertion(OWLAxiom axiom) {
    if (axiom instanceof OWLClassAssertionAxiom a) {
      return value(a.getIndividual()) + " " + predicate(a.getClassExpression());
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> a) {
      boolean denied =
          a.isOfType(
              AxiomType.NEGATIVE_OBJECT_PROPERTY_ASSERTION,
              AxiomType.NEGATIVE_DATA_PROPERTY_ASSERTION);
      return (denied ? "It is false that " : "")
          + value(a.getSubject())
          + " "
          + names.verb(a.getProperty()).with(value(a.getObject()));
    } else if (axiom instanceof OWLNaryIndividualAxiom a && a.getOperandsAsList().size() > 1) {
      return (a instanceof OWLSameIndividualAxiom
              ? "These are one and the same: "
              : "No two of these are the same: ")
          + join(a.getOperandsAsList(), this::value, ", ");
    }
    return uncovered();
  }

  private String characteristic(OWLAxiom axiom, EnglishNames.Verb verb) {
    String given = "If x " + verb.with("y");
    if (axiom instanceof OWLPropertyDomainAxiom<?> a) {
      return given + ", then x " + predicate(a.getDomain());
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom a) {
      return given + ", then y " + predicate(a.getRange());
    } else if (axiom instanceof OWLDataPropertyRangeAxiom a) {
      return given + ", then y is " + EnglishNames.indefinite(noun(a.getRange(), false));
    } else if (axiom instanceof OWLFunctionalObjectPropertyAxiom) {
      return "Everything " + verb.with("at most one thing");
    } else if (axiom instanceof OWLFunctionalDataPropertyAxiom) {
      return "Everything " + verb.with("at most one value");
    } else if (axiom instanceof OWLInverseFunctionalObjectPropertyAxiom) {
      return "For each y, at most one thing " + verb.with("y");
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom) {
      return given + ", and y " + verb.with("z") + ", then x " + verb.with("z");
    } else if (axiom instanceof OWLSymmetricObjectPropertyAxiom) {
      return given + ", then y " + verb.with("x");
    } else if (axiom instanceof OWLAsymmetricObjectPropertyAxiom) {
      return given + ", then it is false that y " + verb.with("x");
    } else if (axiom instanceof OWLReflexiveObjectPropertyAxiom) {
      return "Everything " + verb.with("itself");
    } else if (axiom instanceof OWLIrreflexiveObjectPropertyAxiom) {
      return "Nothing " + verb.with("itself");
    }
    return uncovered();
  }

  private String betweenProperties(OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom<?> a) {
      return "If "
          + link('x', a.getSubProperty(), 'y')
          + ", then "
          + link('x', a.getSuperProperty(), 'y');
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom a) {
      return link('x', a.getFirstProperty(), 'y')
          + " if and only if "
          + link('y', a.getSecondProperty(), 'x');
    } else if (axiom instanceof OWLNaryPropertyAxiom<?> a && a.getOperandsAsList().size() == 2) {
      String first = link('x', a.getOperandsAsList().get(0), 'y');
      String second = link('x', a.getOperandsAsList().get(1), 'y');
      return a.isOfType(AxiomType.DISJOINT_OBJECT_PROPERTIES, AxiomType.DISJOINT_DATA_PROPERTIES)
          ? "If " + first + ", then it is false that " + second
          : first + " if and only if " + second;
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a && a.getPropertyChain().size() < 6) {
      char first = (char) ('z' - a.getPropertyChain().size());
      char at = first;
      StringJoiner links = new StringJoiner(", and ", "If ", ", then ");
      for (OWLObjectPropertyExpression property : a.getPropertyChain()) {
        links.add(link(at, property, ++at));
      }
      return links + link(first, a.getSuperProperty(), 'z');
    }
    return uncovered();
  }

  private String link(char from, OWLPropertyExpression property, char to) {
    return from + " " + names.verb(property).with(String.valueOf(to));
  }

  /** Says of one thing that it is in the class: "is a ship". */
  private String predicate(OWLClassExpression type) {
    if (type instanceof OWLClass) {
      return "is " + kind(type);
    } else if (type instanceof OWLNaryBooleanClassExpression junction) {
      String word = type instanceof OWLObjectUnionOf ? " or " : " and ";
      List<OWLClassExpression> operands = List.copyOf(junction.getOperandsAsList());
      return operands.isEmpty()
          ? uncovered()
          : operands.stream().allMatch(OWLClass.class::isInstance)
              ? "is " + join(operands, this::kind, word)
              : join(operands, this::operand, word);
    } else if (type instanceof OWLObjectComplementOf not) {
      return not.getOperand() instanceof OWLObjectSomeValuesFrom some
          ? names.verb(some.getProperty()).with("no " + noun(some.getFiller(), false))
          : "is something other than " + kind(not.getOperand());
    } else if (type instanceof OWLObjectOneOf one && !one.getOperandsAsList().isEmpty()) {
      return "is " + join(one.getOperandsAsList(), this::value, " or ");
    } else if (type instanceof OWLObjectHasSelf self) {
      return names.verb(self.getProperty()).with("itself");
    } else if (type instanceof OWLHasValueRestriction<?> has) {
      return names.verb(has.getProperty()).with(value(has.getFiller()));
    } else if (type instanceof OWLQuantifiedRestriction<?> restriction) {
      return quantified(type.getClassExpressionType(), restriction);
    }
    return uncovered();
  }

  private String quantified(ClassExpressionType type, OWLQuantifiedRestriction<?> restriction) {
    EnglishNames.Verb verb = names.verb(restriction.getProperty());
    OWLObject filler = restriction.getFiller();
    int count = restriction instanceof OWLCardinalityRestriction<?> c ? c.getCardinality() : 1;
    Supplier<String> counted = () -> count + " " + noun(filler, count != 1);
    return switch (type) {
      case OBJECT_SOME_VALUES_FROM, DATA_SOME_VALUES_FROM ->
          verb.with(filler.isTopEntity() ? "something" : "some " + noun(filler, false));
      case OBJECT_ALL_VALUES_FROM, DATA_ALL_VALUES_FROM ->
          filler.isBottomEntity() ? verb.with("nothing") : verb.only(noun(filler, true));
      case OBJECT_MIN_CARDINALITY, DATA_MIN_CARDINALITY -> verb.with("at least " + counted.get());
      case OBJECT_MAX_CARDINALITY, DATA_MAX_CARDINALITY -> verb.with("at most " + counted.get());
      case OBJECT_EXACT_CARDINALITY, DATA_EXACT_CARDINALITY ->
          verb.with("exactly " + counted.get());
      default -> uncovered();
    };
  }

  /** A predicate that stands beside other words: in brackets if it has an "and" or an "or". */
  private String operand(OWLClassExpression type) {
    return type instanceof OWLNaryBooleanClassExpression
            || type instanceof OWLObjectAllValuesFrom
            || type instanceof OWLDataAllValuesFrom
            || (type instanceof OWLObjectOneOf one && one.getOperandsAsList().size() > 1)
        ? bracketed(() -> predicate(type))
        : predicate(type);
  }

  private String bracketed(Supplier<String> inner) {
    String text = ++depth > DEEPEST ? uncovered() : "(" + inner.get() + ")";
    depth--;
    return text;
  }

  private String kind(OWLClassExpression type) {
    return EnglishNames.indefinite(noun(type, false));
  }

  private String kinds(List<? extends OWLClassExpression> types) {
    return join(types, this::kind, ", ");
  }

  private String noun(OWLObject range, boolean plural) {
    if (range instanceof OWLClass named) {
      return named.isOWLNothing()
          ? uncovered()
          : plural ? names.plural(named) : names.singular(named);
    } else if (range instanceof OWLClassExpression type) {
      return bracketed(() -> (plural ? "things each of which " : "thing that ") + predicate(type));
    }
    String value = plural ? "values" : "value";
    if (range instanceof OWLDatatype datatype) {
      return datatype.isTopDatatype() ? value : names.datatype(datatype) + " " + value;
    } else if (range instanceof OWLDatatypeRestriction limited) {
      return bracketed(
          () ->
              noun(limited.getDatatype(), plural)
                  + " "
                  + join(limited.facetRestrictionsAsList(), this::bound, " and "));
    }
    return uncovered();
  }

  private String bound(OWLFacetRestriction facet) {
    String sign = BOUNDS.get(facet.getFacet());
    return sign == null ? uncovered() : sign + " " + value(facet.getFacetValue());
  }

  /** A literal keeps its type, as 1 and "1" differ. */
  private String value(OWLObject value) {
    if (value instanceof OWLNamedIndividual individual) {
      return names.individual(individual);
    } else if (value instanceof OWLLiteral literal) {
      String quoted = FunctionalPrinter.quote(literal.getLiteral(), '"');
      if (literal.hasLang()) {
        return quoted + "@" + literal.getLang();
      } else if (literal.isInteger() && literal.getLiteral().matches("-?\\d+")) {
        return literal.getLiteral();
      }
      OWLDatatype type = literal.getDatatype();
      return type.isString() ? quoted : "the " + names.datatype(type) + " " + quoted;
    }
    return uncovered();
  }

  private static <T> String join(List<T> items, Function<T, String> words, String between) {
    return items.stream().map(words).collect(Collectors.joining(between));
  }
}
