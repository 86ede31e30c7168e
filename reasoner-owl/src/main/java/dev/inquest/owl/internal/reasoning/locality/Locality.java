package dev.inquest.owl.internal.reasoning.locality;

import static dev.inquest.owl.internal.reasoning.locality.LocalityTrigger.ALWAYS;
import static dev.inquest.owl.internal.reasoning.locality.LocalityTrigger.NEVER;
import static dev.inquest.owl.internal.reasoning.locality.LocalityTrigger.all;
import static dev.inquest.owl.internal.reasoning.locality.LocalityTrigger.any;
import static dev.inquest.owl.internal.reasoning.locality.LocalityTrigger.atLeast;

import java.util.List;
import java.util.function.ToIntFunction;
import org.semanticweb.owlapi.model.OWLAsymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyCharacteristicAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;
import org.semanticweb.owlapi.model.OWLRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/**
 * Syntactic locality (Cuenca Grau, Horrocks, Kazakov and Sattler, 2008), compiled to a condition on
 * the signature. An axiom is local if it holds once every class and property outside the signature
 * is read as empty ({@code BOTTOM}) or as full ({@code TOP}).
 *
 * <p>Unlike the OWL API, it never takes keys, rules, datatype definitions or the identity of
 * individuals for local, and does not assume that a model has two elements.
 */
final class Locality {
  /** How the names outside the signature are read. */
  enum Mode {
    BOTTOM,
    TOP
  }

  /** When a class or property expression may have a member, and when it may lack one. */
  private record Extent(LocalityTrigger some, LocalityTrigger notAll) {
    static final Extent FULL = new Extent(ALWAYS, NEVER);
    static final Extent UNKNOWN = new Extent(ALWAYS, ALWAYS);

    Extent complement() {
      return new Extent(notAll, some);
    }
  }

  private final Mode mode;
  private final ToIntFunction<OWLEntity> symbols;

  Locality(Mode mode, ToIntFunction<OWLEntity> symbols) {
    this.mode = mode;
    this.symbols = symbols;
  }

  /** Returns the condition under which the axiom is not local. */
  LocalityTrigger trigger(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      return included(extent(a.getSubClass()), extent(a.getSuperClass()));
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      return extent(a.getClassExpression()).notAll();
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      return extent(a.getProperty()).notAll();
    } else if (axiom instanceof OWLDataPropertyAssertionAxiom a) {
      return extent(a.getProperty()).notAll();
    } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
      return a.getOperandsAsList().size() < 2 ? NEVER : equal(classes(a.getOperandsAsList()));
    } else if (axiom instanceof OWLDisjointClassesAxiom a) {
      return disjoint(classes(a.getOperandsAsList()));
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      List<Extent> parts = classes(a.getOperandsAsList());
      return any(equal(List.of(extent(a.getOWLClass()), union(parts))), disjoint(parts));
    } else if (axiom instanceof OWLSubPropertyAxiom<?> a) {
      return included(extent(a.getSubProperty()), extent(a.getSuperProperty()));
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a) {
      return included(intersection(properties(a.getPropertyChain())), extent(a.getSuperProperty()));
    } else if (axiom instanceof OWLDisjointObjectPropertiesAxiom
        || axiom instanceof OWLDisjointDataPropertiesAxiom) {
      return disjoint(properties(((OWLNaryPropertyAxiom<?>) axiom).getOperandsAsList()));
    } else if (axiom instanceof OWLNaryPropertyAxiom<?> a) {
      // Equivalent or inverse properties.
      return equal(properties(a.getOperandsAsList()));
    } else if (axiom instanceof OWLSymmetricObjectPropertyAxiom
        || axiom instanceof OWLTransitiveObjectPropertyAxiom) {
      return equal(List.of(extent(((OWLObjectPropertyCharacteristicAxiom) axiom).getProperty())));
    } else if (axiom instanceof OWLAsymmetricObjectPropertyAxiom a) {
      return extent(a.getProperty()).some();
    } else if (axiom instanceof OWLNaryIndividualAxiom) {
      return ALWAYS;
    } else if (axiom instanceof OWLSubClassOfAxiomShortCut a) {
      return trigger(a.asOWLSubClassOfAxiom());
    }
    return axiom.isLogicalAxiom() ? ALWAYS : NEVER;
  }

  private static LocalityTrigger included(Extent sub, Extent sup) {
    return all(sub.some(), sup.notAll());
  }

  private static LocalityTrigger equal(List<Extent> parts) {
    return included(union(parts), intersection(parts));
  }

  private static LocalityTrigger disjoint(List<Extent> parts) {
    return atLeast(2, parts.stream().map(Extent::some).toList());
  }

  private static Extent intersection(List<Extent> parts) {
    return new Extent(
        all(parts.stream().map(Extent::some).toList()),
        any(parts.stream().map(Extent::notAll).toList()));
  }

  private static Extent union(List<Extent> parts) {
    return intersection(parts.stream().map(Extent::complement).toList()).complement();
  }

  private List<Extent> classes(List<? extends OWLClassExpression> classes) {
    return classes.stream().map(this::extent).toList();
  }

  private List<Extent> properties(List<? extends OWLPropertyExpression> properties) {
    return properties.stream().map(this::extent).toList();
  }

  private Extent name(OWLEntity entity) {
    if (entity.isTopEntity()) {
      return Extent.FULL;
    }
    if (entity.isBottomEntity()) {
      return Extent.FULL.complement();
    }
    Extent empty = new Extent(new LocalityTrigger.Has(symbols.applyAsInt(entity)), ALWAYS);
    return mode == Mode.BOTTOM ? empty : empty.complement();
  }

  private Extent extent(OWLPropertyExpression property) {
    return name(
        property instanceof OWLObjectPropertyExpression object
            ? object.getNamedProperty()
            : property.asOWLDataProperty());
  }

  private Extent extent(OWLClassExpression expression) {
    return switch (expression.getClassExpressionType()) {
      case OWL_CLASS -> name(expression.asOWLClass());
      case OBJECT_COMPLEMENT_OF ->
          extent(((OWLObjectComplementOf) expression).getOperand()).complement();
      case OBJECT_INTERSECTION_OF -> intersection(operands(expression));
      case OBJECT_UNION_OF -> union(operands(expression));
      case OBJECT_ONE_OF -> Extent.UNKNOWN;
      case OBJECT_HAS_SELF, OBJECT_HAS_VALUE, DATA_HAS_VALUE -> property(expression);
      case OBJECT_SOME_VALUES_FROM, DATA_SOME_VALUES_FROM -> min(1, expression);
      case OBJECT_ALL_VALUES_FROM, DATA_ALL_VALUES_FROM ->
          intersection(List.of(property(expression), filler(expression).complement())).complement();
      case OBJECT_MIN_CARDINALITY, DATA_MIN_CARDINALITY -> min(count(expression), expression);
      case OBJECT_MAX_CARDINALITY, DATA_MAX_CARDINALITY -> max(expression);
      case OBJECT_EXACT_CARDINALITY, DATA_EXACT_CARDINALITY ->
          intersection(List.of(min(count(expression), expression), max(expression)));
    };
  }

  private List<Extent> operands(OWLClassExpression junction) {
    return classes(((OWLNaryBooleanClassExpression) junction).getOperandsAsList());
  }

  private Extent property(OWLClassExpression restriction) {
    return extent(((OWLRestriction) restriction).getProperty());
  }

  private Extent filler(OWLClassExpression restriction) {
    OWLObject filler = ((OWLQuantifiedRestriction<?>) restriction).getFiller();
    if (filler instanceof OWLClassExpression expression) {
      return extent(expression);
    }
    return ((OWLDataRange) filler).isTopDatatype() ? Extent.FULL : Extent.UNKNOWN;
  }

  private static long count(OWLClassExpression restriction) {
    return ((OWLCardinalityRestriction<?>) restriction).getCardinality();
  }

  private Extent max(OWLClassExpression restriction) {
    return min(count(restriction) + 1, restriction).complement();
  }

  private Extent min(long count, OWLClassExpression restriction) {
    Extent one = intersection(List.of(property(restriction), filler(restriction)));
    return count == 0 ? Extent.FULL : count == 1 ? one : new Extent(one.some(), ALWAYS);
  }
}
