package dev.inquest.owl.internal.reasoning.backend;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * An element that a model is asked to have.
 *
 * @param at the individual that it is; null for any element
 * @param in classes that it belongs to, and properties that it has a value for
 * @param out classes that it does not belong to
 */
public record ElementProbe(@Nullable OWLIndividual at, List<OWLEntity> in, List<OWLClass> out) {
  public static ElementProbe of(OWLEntity... in) {
    return new ElementProbe(null, List.of(in), List.of());
  }

  public static ElementProbe at(OWLIndividual individual) {
    return new ElementProbe(individual, List.of(), List.of());
  }

  /** Returns the class of the elements that have the chosen ones of {@code in}. */
  public OWLClassExpression description(OWLDataFactory factory, Predicate<OWLEntity> chosen) {
    List<OWLClassExpression> parts =
        in.stream().filter(chosen).map(entity -> having(entity, factory)).toList();
    return switch (parts.size()) {
      case 0 -> factory.getOWLThing();
      case 1 -> parts.get(0);
      default -> factory.getOWLObjectIntersectionOf(parts);
    };
  }

  private static OWLClassExpression having(OWLEntity entity, OWLDataFactory factory) {
    if (entity.isOWLClass()) {
      return entity.asOWLClass();
    }
    return entity.isOWLObjectProperty()
        ? factory.getOWLObjectSomeValuesFrom(entity.asOWLObjectProperty(), factory.getOWLThing())
        : factory.getOWLDataSomeValuesFrom(entity.asOWLDataProperty(), factory.getTopDatatype());
  }

  /** Tells whether ELK can judge it without a classification of its own. */
  public boolean isSimple() {
    return in.size() <= 1;
  }

  public ElementProbe outside(OWLClass excluded) {
    return new ElementProbe(at, in, Stream.concat(out.stream(), Stream.of(excluded)).toList());
  }
}
