package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.owlapi.model.HasCardinality;
import org.semanticweb.owlapi.model.HasFiller;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLRestriction;

/** Translates class and property expressions. */
final class ExpressionTranslator {
  private final ClauseSet clauses;
  private final DataRangeTranslator ranges;
  private final Set<Role> builtIn = new HashSet<>();

  ExpressionTranslator(ClauseSet clauses, DataRangeTranslator ranges) {
    this.clauses = clauses;
    this.ranges = ranges;
  }

  /** Returns the top and bottom properties that have come up. They need axioms of their own. */
  Set<Role> builtInRoles() {
    return builtIn;
  }

  Role role(OWLPropertyExpression property) {
    if (property.isOWLTopDataProperty()) {
      throw new Unsupported("OWL 2 DL lets owl:topDataProperty stand only above another property.");
    }
    OWLEntity named =
        property instanceof OWLObjectPropertyExpression object
            ? object.getNamedProperty()
            : property.asOWLDataProperty();
    AtomicRole role = HermitSymbols.role(named);
    if (named.isTopEntity() || named.isBottomEntity()) {
      builtIn.add(role);
    }
    return property.isAnonymous() ? role.getInverse() : role;
  }

  /** Returns the expression, or its complement. */
  Concept concept(OWLClassExpression expression, boolean positive, OWLAxiom source) {
    if (expression instanceof OWLClass named) {
      if (named.isOWLThing() || named.isOWLNothing()) {
        return named.isOWLThing() == positive ? Concept.TOP : Concept.BOTTOM;
      }
      return new Name(HermitSymbols.concept(named), positive);
    } else if (expression instanceof OWLObjectComplementOf not) {
      return concept(not.getOperand(), !positive, source);
    } else if (expression instanceof OWLNaryBooleanClassExpression junction) {
      List<Concept> parts =
          junction.getOperandsAsList().stream()
              .map(part -> concept(part, positive, source))
              .toList();
      return (junction instanceof OWLObjectIntersectionOf) == positive
          ? Concept.and(parts)
          : Concept.or(parts);
    } else if (expression instanceof OWLObjectOneOf list) {
      List<Concept> parts =
          list.individuals().map(individual -> only(individual, positive)).toList();
      return positive ? Concept.or(parts) : Concept.and(parts);
    }
    Role role = role(((OWLRestriction) expression).getProperty());
    if (expression instanceof OWLObjectHasSelf) {
      return new Concept.Self(role, positive);
    }
    Function<Boolean, Concept> filler =
        sign -> filler(((HasFiller<?>) expression).getFiller(), sign, source);
    IntFunction<Concept> atLeast =
        count -> Concept.atLeast(count, role, counted(role, filler.apply(true), source));
    IntFunction<Concept> fewer = count -> Concept.allBut(count - 1, role, filler.apply(false));
    IntFunction<Concept> reaches = positive ? atLeast : fewer;
    IntFunction<Concept> misses = positive ? fewer : atLeast;
    int count =
        expression instanceof HasCardinality counted
            ? Math.min(counted.getCardinality(), Integer.MAX_VALUE - 1)
            : 1;
    return switch (expression.getClassExpressionType()) {
      case OBJECT_ALL_VALUES_FROM, DATA_ALL_VALUES_FROM ->
          positive
              ? Concept.allBut(0, role, filler.apply(true))
              : Concept.atLeast(1, role, counted(role, filler.apply(false), source));
      case OBJECT_MAX_CARDINALITY, DATA_MAX_CARDINALITY -> misses.apply(count + 1);
      case OBJECT_EXACT_CARDINALITY, DATA_EXACT_CARDINALITY -> {
        List<Concept> both = List.of(reaches.apply(count), misses.apply(count + 1));
        yield positive ? Concept.and(both) : Concept.or(both);
      }
      default -> reaches.apply(count);
    };
  }

  private Concept filler(OWLObject filler, boolean positive, OWLAxiom source) {
    if (filler instanceof OWLClassExpression expression) {
      return concept(expression, positive, source);
    } else if (filler instanceof OWLIndividual individual) {
      return only(individual, positive);
    }
    return filler instanceof OWLLiteral literal
        ? ranges.only(literal, positive, source)
        : ranges.concept((OWLDataRange) filler, positive, source);
  }

  /** HermiT's name for everything has no data value as a member. */
  private Concept counted(Role role, Concept filler, OWLAxiom source) {
    return HermitSymbols.isData(role) && filler.equals(Concept.TOP)
        ? ranges.label(ValueSet.everything(), source)
        : filler;
  }

  Concept only(OWLIndividual individual, boolean positive) {
    Name marker = clauses.marker(HermitSymbols.individual(individual));
    return positive ? new Concept.Nominal(marker.atom()) : marker.negated();
  }
}
