package dev.inquest.owl.internal.reasoning;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import java.util.List;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.owl.interfaces.ElkClassExpression;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.reasoner.taxonomy.model.Node;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.owlapi.apibinding.OWLManager;

/**
 * Answers probes from ELK's classification. EL axioms have one model in which each element has just
 * the classes that it must have, so probes can be judged one by one.
 */
final class ElkProver implements Prover {
  private final OWLDataFactory factory = OWLManager.getOWLDataFactory();
  private final OwlConverter converter = OwlConverter.getInstance();
  private final ElkEngine elk;
  private @Nullable Boolean consistent;
  private @Nullable Set<OWLClass> empty;

  ElkProver(ElkEngine elk) {
    this.elk = elk;
  }

  @Override
  public boolean satisfiable(List<Probe> probes) {
    if (consistent == null) {
      consistent = !elk.<Boolean>answer(elk::isInconsistent);
    }
    return consistent && probes.stream().allMatch(this::possible);
  }

  @Override
  public boolean hasSeen(OWLEntity entity) {
    return entity.isOWLClass() && satisfiable(List.of(Probe.of(entity)));
  }

  @Override
  public Optional<List<Types>> types(List<Probe> probes) {
    return satisfiable(probes)
        ? Optional.of(probes.stream().map(this::classes).map(c -> new Types(c, c)).toList())
        : Optional.empty();
  }

  private boolean possible(Probe probe) {
    return (probe.at() != null || hasMember(probe))
        && (probe.out().isEmpty() || Collections.disjoint(classes(probe), probe.out()));
  }

  private boolean hasMember(Probe probe) {
    OWLClassExpression description = description(probe);
    if (!description.isOWLClass()) {
      return elk.<Boolean>answer(() -> elk.isSatisfiable(converter.convert(description)));
    }
    if (empty == null) {
      empty = new HashSet<>();
      add(elk.<Taxonomy<ElkClass>>answer(elk::getTaxonomy).getBottomNode(), empty);
    }
    return !empty.contains(description.asOWLClass());
  }

  private Set<OWLClass> classes(Probe probe) {
    Set<OWLClass> classes = new HashSet<>();
    OWLIndividual at = probe.at();
    Set<? extends Node<ElkClass>> nodes;
    if (at == null) {
      ElkClassExpression description = converter.convert(description(probe));
      add(elk.<Node<ElkClass>>answer(() -> elk.getEquivalentClasses(description)), classes);
      nodes = elk.answer(() -> elk.getSuperClasses(description, false));
    } else if (at.isNamed() && probe.in().isEmpty()) {
      nodes = elk.answer(() -> elk.getTypes(converter.convert(at.asOWLNamedIndividual()), false));
    } else {
      throw new Backend.Unsupported("It answers no question on an anonymous individual.", null);
    }
    nodes.forEach(node -> add(node, classes));
    // ELK knows nothing of a class that only the probe names.
    probe.in().stream().filter(OWLEntity::isOWLClass).forEach(c -> classes.add(c.asOWLClass()));
    return classes;
  }

  /** No axiom here names a data property, so having a value for one says nothing. */
  private OWLClassExpression description(Probe probe) {
    return probe.description(factory, entity -> !entity.isOWLDataProperty());
  }

  private void add(Node<ElkClass> node, Set<OWLClass> classes) {
    node.forEach(type -> classes.add(factory.getOWLClass(type.getIri().getFullIriAsString())));
  }
}
