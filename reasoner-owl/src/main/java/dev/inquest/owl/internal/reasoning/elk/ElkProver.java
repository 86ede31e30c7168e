package dev.inquest.owl.internal.reasoning.elk;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.locality.AxiomSignature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.reasoner.taxonomy.model.Node;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * Answers probes from ELK's classification. EL axioms have one model in which each element has just
 * the classes that it must have, so probes can be judged one by one. Only named classes are asked
 * about: asked for the superclasses of an expression, ELK was seen to leave some out.
 */
public final class ElkProver implements Prover {
  private final OWLDataFactory factory = OWLManager.getOWLDataFactory();
  private final OwlConverter converter = OwlConverter.getInstance();
  private final OWLClass conjunction = factory.getOWLClass("urn:inquest:conjunction");
  private final List<OWLAxiom> axioms;
  private final Cancellation cancellation;
  private final ElkEngine elk;
  private @Nullable Boolean consistent;
  private @Nullable Set<OWLClass> empty;

  public ElkProver(List<OWLAxiom> axioms, Cancellation cancellation) {
    this.axioms = axioms;
    this.cancellation = cancellation;
    List<OWLAxiom> all = new ArrayList<>(axioms);
    axioms.stream()
        .filter(
            a ->
                !(a instanceof OWLSubClassOfAxiom told
                    && !told.isGCI()
                    && told.getSuperClass().isOWLClass()))
        .flatMap(axiom -> new AxiomSignature(axiom).entities.stream())
        .filter(OWLEntity::isOWLObjectProperty)
        .distinct()
        .forEach(property -> all.add(definition(name(property), ElementProbe.of(property))));
    elk = new ElkEngine(all, cancellation);
  }

  @Override
  public boolean satisfiable(List<ElementProbe> probes) {
    if (consistent == null) {
      consistent = !elk.<Boolean>answer(elk::isInconsistent);
    }
    return consistent && probes.stream().allMatch(this::possible);
  }

  @Override
  public boolean hasSeen(OWLEntity entity) {
    return entity.isOWLClass() && satisfiable(List.of(ElementProbe.of(entity)));
  }

  @Override
  public Optional<List<Types>> types(List<ElementProbe> probes) {
    return satisfiable(probes)
        ? Optional.of(probes.stream().map(this::classes).map(c -> new Types(c, c)).toList())
        : Optional.empty();
  }

  private boolean possible(ElementProbe probe) {
    return (probe.at() != null || hasMember(probe))
        && (probe.out().isEmpty() || Collections.disjoint(classes(probe), probe.out()));
  }

  private boolean hasMember(ElementProbe probe) {
    if (!probe.isSimple()) {
      return defining(probe).satisfiable(List.of(ElementProbe.of(conjunction)));
    }
    if (empty == null) {
      Set<OWLClass> bottom = new HashSet<>();
      add(elk.<Taxonomy<ElkClass>>answer(elk::getTaxonomy).getBottomNode(), bottom);
      empty = bottom;
    }
    return !empty.contains(name(probe));
  }

  private Set<OWLClass> classes(ElementProbe probe) {
    Set<OWLClass> classes = new HashSet<>();
    OWLIndividual at = probe.at();
    Set<? extends Node<ElkClass>> nodes;
    if (at == null && !probe.isSimple()) {
      return defining(probe).classes(ElementProbe.of(conjunction));
    } else if (at == null) {
      ElkClass name = converter.convert(name(probe));
      add(elk.<Node<ElkClass>>answer(() -> elk.getEquivalentClasses(name)), classes);
      nodes = elk.answer(() -> elk.getSuperClasses(name, false));
    } else if (at.isNamed() && probe.in().isEmpty()) {
      nodes = elk.answer(() -> elk.getTypes(converter.convert(at.asOWLNamedIndividual()), false));
    } else {
      throw new Unsupported("It answers no question on an anonymous individual.");
    }
    nodes.forEach(node -> add(node, classes));
    return classes;
  }

  private ElkProver defining(ElementProbe probe) {
    List<OWLAxiom> all = new ArrayList<>(axioms);
    all.add(definition(conjunction, probe));
    return new ElkProver(all, cancellation);
  }

  /** No axiom here names a data property, so having a value for one says nothing. */
  private OWLAxiom definition(OWLClass name, ElementProbe probe) {
    return factory.getOWLSubClassOfAxiom(
        name, probe.description(factory, entity -> !entity.isOWLDataProperty()));
  }

  private OWLClass name(ElementProbe simple) {
    return simple.in().isEmpty() ? factory.getOWLThing() : name(simple.in().get(0));
  }

  private OWLClass name(OWLEntity entity) {
    if (entity.isOWLClass()) {
      return entity.asOWLClass();
    }
    return entity.isOWLObjectProperty()
        ? factory.getOWLClass("urn:inquest:has:" + entity.toStringID())
        : factory.getOWLThing();
  }

  private void add(Node<ElkClass> node, Set<OWLClass> classes) {
    node.forEach(type -> classes.add(factory.getOWLClass(type.getIri().getFullIriAsString())));
  }
}
