package dev.inquest.owl.internal.reasoning.entailment;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.ProbeBatches;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Lists the simple axioms that follow from some axioms with a few more, and not without them. */
public final class OwlConsequences {
  /** The entailment types, simplest first. */
  public static final List<String> TYPES =
      List.of("subclass", "class-assertion", "disjointness", "domain", "range", "property");

  private static final Set<String> DEFAULT_TYPES = Set.of("subclass", "class-assertion");

  private final AxiomIndex index;
  private final Modules modules;
  private final Provers provers;
  private final OWLDataFactory f;
  private final IndexSet with;
  private final IndexSet added;
  private final IndexSet terminology;
  private final IndexSet names;

  /** Provers for a module with the added axioms, and for the same without them. */
  private record Pair(Prover with, Prover without) {}

  /** An element outside a class, with what the first two models already show of that. */
  private record Lack(
      ElementProbe probe, OWLClass type, boolean impossibleAfter, boolean possibleBefore) {}

  /** The axioms and the added ones are consistent together. */
  public OwlConsequences(
      ReasoningContext context,
      OWLDataFactory factory,
      IndexSet axioms,
      IndexSet added,
      Predicate<OWLEntity> allowed) {
    index = context.index();
    modules = context.modules();
    provers = context.provers();
    f = factory;
    with = axioms.union(added);
    this.added = added.minus(axioms);
    terminology = index.terminology(with);
    names = index.signature(with).filter(symbol -> allowed.test(index.entity(symbol)));
  }

  public List<OWLAxiom> list(Set<String> types) {
    for (String type : new TreeSet<>(types)) {
      if (!TYPES.contains(type)) {
        throw InputException.unknown("entailment type", type, TYPES);
      }
    }
    List<OWLAxiom> all = new ArrayList<>();
    for (String type : TYPES) {
      if (!added.isEmpty() && (types.isEmpty() ? DEFAULT_TYPES : types).contains(type)) {
        List<OWLAxiom> found = new ArrayList<>();
        switch (type) {
          case "subclass" -> subclasses(found);
          case "class-assertion" -> classAssertions(found);
          case "disjointness" -> disjointness(found);
          case "domain" -> domains(found);
          case "range" -> ranges(found);
          default -> subproperties(found);
        }
        found.stream().sorted().forEach(all::add);
      }
    }
    return all;
  }

  private void subclasses(List<OWLAxiom> found) {
    List<OWLEntity> classes = affected(OWLEntity::isOWLClass);
    Pair pair = load(terminology, classes, List.of());
    for (OWLEntity sub : classes) {
      for (OWLClass sup : newTypes(pair, ElementProbe.of(sub))) {
        found.add(f.getOWLSubClassOfAxiom(sub.asOWLClass(), sup));
      }
    }
  }

  private void classAssertions(List<OWLAxiom> found) {
    List<OWLEntity> individuals = entities(named(OWLEntity::isOWLNamedIndividual));
    if (individuals.isEmpty()) {
      return;
    }
    Pair pair = load(with, List.of(), List.of());
    List<ElementProbe> probes =
        individuals.stream().map(i -> ElementProbe.at(i.asOWLNamedIndividual())).toList();
    List<Prover.Types> after = pair.with().types(probes).orElse(List.of());
    List<Prover.Types> before = pair.without().types(probes).orElse(List.of());
    List<Lack> lacks = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      lacks.addAll(lacks(probes.get(i), after.get(i), before.get(i)));
    }
    for (Lack lack : ruledOut(pair, lacks)) {
      found.add(
          f.getOWLClassAssertionAxiom(lack.type(), Objects.requireNonNull(lack.probe().at())));
    }
  }

  private void disjointness(List<OWLAxiom> found) {
    List<OWLEntity> classes = entities(named(OWLEntity::isOWLClass));
    Pair pair = load(terminology, classes, List.of());
    for (int i = 0; i < classes.size(); i++) {
      OWLClass first = classes.get(i).asOWLClass();
      List<ElementProbe> probes =
          classes.subList(0, i).stream().map(c -> ElementProbe.of(first, c)).toList();
      for (int j : new ProbeBatches(pair.with(), probes).unsatisfiable().toArray()) {
        if (pair.without().satisfiable(List.of(probes.get(j)))) {
          found.add(f.getOWLDisjointClassesAxiom(first, classes.get(j).asOWLClass()));
        }
      }
    }
  }

  private void domains(List<OWLAxiom> found) {
    List<OWLEntity> properties = affected(e -> e.isOWLObjectProperty() || e.isOWLDataProperty());
    Pair pair = load(terminology, properties, List.of());
    for (OWLEntity property : properties) {
      for (OWLClass domain : newTypes(pair, ElementProbe.of(property))) {
        found.add(
            property.isOWLObjectProperty()
                ? f.getOWLObjectPropertyDomainAxiom(property.asOWLObjectProperty(), domain)
                : f.getOWLDataPropertyDomainAxiom(property.asOWLDataProperty(), domain));
      }
    }
  }

  private void ranges(List<OWLAxiom> found) {
    OWLClass value = f.getOWLClass("urn:inquest:fresh:value");
    for (OWLEntity entity : affected(OWLEntity::isOWLObjectProperty)) {
      OWLObjectProperty property = entity.asOWLObjectProperty();
      OWLAxiom definition =
          f.getOWLSubClassOfAxiom(
              value, f.getOWLObjectSomeValuesFrom(property.getInverseProperty(), f.getOWLThing()));
      Pair pair = load(terminology, List.of(entity), List.of(definition));
      newTypes(pair, ElementProbe.of(value))
          .forEach(range -> found.add(f.getOWLObjectPropertyRangeAxiom(property, range)));
    }
  }

  private void subproperties(List<OWLAxiom> found) {
    for (OWLEntity sub : affected(e -> e.isOWLObjectProperty() || e.isOWLDataProperty())) {
      IndexSet reached =
          IndexSet.of(modules.reach(terminology, terminology, index.symbol(sub)).signature());
      for (OWLEntity sup : entities(reached.intersection(names))) {
        if (!sup.equals(sub) && sup.getEntityType().equals(sub.getEntityType())) {
          OWLAxiom candidate =
              sub.isOWLObjectProperty()
                  ? f.getOWLSubObjectPropertyOfAxiom(
                      sub.asOWLObjectProperty(), sup.asOWLObjectProperty())
                  : f.getOWLSubDataPropertyOfAxiom(
                      sub.asOWLDataProperty(), sup.asOWLDataProperty());
          Refutation refutation = new Refutation(candidate, 0, f);
          IndexSet module = modules.star(terminology, index.symbol(sub), index.symbol(sup));
          if (module.intersects(added)
              && refutation.standsAgainst(provers.load(module, refutation.helpers))
              && !refutation.standsAgainst(provers.load(module.minus(added), refutation.helpers))) {
            found.add(candidate);
          }
        }
      }
    }
  }

  /** Of something that can have no member, only that is said. */
  private List<OWLClass> newTypes(Pair pair, ElementProbe probe) {
    Optional<List<Prover.Types>> before = pair.without().types(List.of(probe));
    if (before.isEmpty()) {
      return List.of();
    }
    return pair.with()
        .types(List.of(probe))
        .map(after -> ruledOut(pair, lacks(probe, after.get(0), before.get().get(0))))
        .map(lacks -> lacks.stream().map(Lack::type).toList())
        .orElse(List.of(f.getOWLNothing()));
  }

  private List<Lack> lacks(ElementProbe probe, Prover.Types after, Prover.Types before) {
    return after.possible().stream()
        .filter(type -> !before.certain().contains(type) && index.isAmong(type, names))
        .map(
            type ->
                new Lack(
                    probe.outside(type),
                    type,
                    after.certain().contains(type),
                    !before.possible().contains(type)))
        .toList();
  }

  /** Returns the lacks that only the added axioms rule out. */
  private static List<Lack> ruledOut(Pair pair, List<Lack> lacks) {
    List<Lack> result = new ArrayList<>(lacks.stream().filter(Lack::impossibleAfter).toList());
    result.addAll(
        impossible(pair.with(), lacks.stream().filter(lack -> !lack.impossibleAfter()).toList()));
    Set<Lack> old =
        new HashSet<>(
            impossible(
                pair.without(), result.stream().filter(lack -> !lack.possibleBefore()).toList()));
    result.removeAll(old);
    return result;
  }

  private static List<Lack> impossible(Prover prover, List<Lack> lacks) {
    ProbeBatches batches = new ProbeBatches(prover, lacks.stream().map(Lack::probe).toList());
    return batches.unsatisfiable().stream().mapToObj(lacks::get).toList();
  }

  /** A bottom module holds all superclasses of its seeds, and all types of all individuals. */
  private Pair load(IndexSet axioms, List<OWLEntity> seeds, List<OWLAxiom> helpers) {
    IndexSet module =
        modules.reach(axioms, axioms, seeds.stream().mapToInt(index::symbol).toArray()).module();
    return new Pair(provers.load(module, helpers), provers.load(module.minus(added), helpers));
  }

  private IndexSet named(Predicate<OWLEntity> kind) {
    return names.filter(symbol -> kind.test(index.entity(symbol)));
  }

  private List<OWLEntity> affected(Predicate<OWLEntity> kind) {
    return entities(modules.affected(named(kind), terminology, added));
  }

  private List<OWLEntity> entities(IndexSet symbols) {
    return symbols.stream().mapToObj(index::entity).toList();
  }
}
