package dev.inquest.owl.internal.reasoning.el;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.el.ElIndex.Node;
import dev.inquest.owl.internal.reasoning.el.ElIndex.Restriction;
import dev.inquest.owl.internal.reasoning.el.ElIndex.Role;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * The completion rules of EL, as in Kazakov, Krötzsch and Simančík, "The Incredible ELK", 2014. It
 * derives only what the probes reach, and needs no threads and no taxonomy. That makes the many
 * small tests of a diagnosis far cheaper than with ELK.
 */
public final class ElSaturation implements Prover {
  /** What is derived for any element that has some roots. */
  private static final class Context {
    final Set<Node> types = Collections.newSetFromMap(new IdentityHashMap<>(8));
    Map<Role, Set<Context>> sources = Map.of();
    Map<Role, Set<Context>> targets = Map.of();

    /** The restrictions of left sides whose filler it is in. */
    List<Restriction> fills = List.of();

    List<Object> disjoint = List.of();
  }

  private record Type(Context context, Node node) {}

  private record Link(Context source, Role role, Context target) {}

  private final List<OWLAxiom> axioms;
  private final Cancellation cancellation;
  private final Map<Set<Node>, Context> contexts = new HashMap<>();
  private final Map<Restriction, Context> values = new HashMap<>();
  private final Deque<Type> newTypes = new ArrayDeque<>();
  private final Deque<Link> newLinks = new ArrayDeque<>();
  private @Nullable ElIndex index;
  private boolean consistent;

  /** Takes only axioms that {@link ElProfile} admits. */
  public ElSaturation(List<OWLAxiom> axioms, Cancellation cancellation) {
    this.axioms = axioms;
    this.cancellation = cancellation;
  }

  private ElIndex index() {
    if (index == null) {
      index = new ElIndex(axioms, cancellation);
      consistent =
          Stream.concat(Stream.of(index.thing), index.individuals.values().stream())
              .allMatch(root -> isPossible(saturated(Set.of(root))));
    }
    return index;
  }

  @Override
  public boolean satisfiable(List<ElementProbe> probes) {
    ElIndex rules = index();
    return consistent
        && probes.stream()
            .allMatch(
                probe -> {
                  Context context = saturated(probe);
                  return isPossible(context)
                      && probe.out().stream().map(rules::name).noneMatch(context.types::contains);
                });
  }

  @Override
  public Optional<List<Types>> types(List<ElementProbe> probes) {
    return satisfiable(probes)
        ? Optional.of(probes.stream().map(this::types).toList())
        : Optional.empty();
  }

  private Types types(ElementProbe probe) {
    Set<OWLClass> classes =
        saturated(probe).types.stream()
            .flatMap(node -> Stream.ofNullable(node.name))
            .collect(Collectors.toSet());
    return new Types(classes, classes);
  }

  private boolean isPossible(Context context) {
    return !context.types.contains(index().nothing);
  }

  private Context saturated(ElementProbe probe) {
    ElIndex rules = index();
    Set<Node> roots = new HashSet<>();
    for (OWLEntity entity : probe.in()) {
      roots.add(
          entity.isOWLObjectProperty()
              ? ElIndex.some(rules.role(entity.asOWLObjectProperty()), rules.thing)
              : rules.name(
                  entity.isOWLClass()
                      ? entity.asOWLClass()
                      : ElForms.hasValue(entity.asOWLDataProperty())));
    }
    if (probe.at() != null) {
      roots.add(rules.name(ElForms.nominal(probe.at())));
    }
    return saturated(roots);
  }

  private Context saturated(Set<Node> roots) {
    Context context = context(roots);
    for (int steps = 0; !newTypes.isEmpty() || !newLinks.isEmpty(); steps++) {
      if (steps % 4096 == 0) {
        cancellation.check();
      }
      if (newTypes.isEmpty()) {
        follow(newLinks.pop());
      } else {
        follow(newTypes.pop());
      }
    }
    return context;
  }

  private Context context(Set<Node> roots) {
    return contexts.computeIfAbsent(
        Set.copyOf(roots),
        unknown -> {
          Context context = new Context();
          derive(context, index().thing);
          roots.forEach(root -> derive(context, root));
          return context;
        });
  }

  private void derive(Context context, Node node) {
    if (context.types.add(node)) {
      newTypes.push(new Type(context, node));
    }
  }

  private void follow(Type type) {
    Context context = type.context();
    Node node = type.node();
    Node nothing = index().nothing;
    if (node.equals(nothing)) {
      context
          .sources
          .values()
          .forEach(sources -> sources.forEach(source -> derive(source, nothing)));
    }
    if (!isPossible(context)) {
      return;
    }
    node.implied.forEach(implied -> derive(context, implied));
    if (!node.conjunctions.isEmpty()) {
      boolean few = node.conjunctions.size() < context.types.size();
      (few ? node.conjunctions.keySet() : context.types)
          .stream()
              .filter(few ? context.types::contains : node.conjunctions::containsKey)
              .map(node.conjunctions::get)
              .toList()
              .forEach(both -> derive(context, both));
    }
    for (Object list : node.disjoint) {
      if (context.disjoint.contains(list)) {
        derive(context, nothing);
      }
      context.disjoint = ElIndex.with(context.disjoint, list);
    }
    for (Restriction restriction : node.fillerOf) {
      if (!node.equals(index().thing)) {
        context.fills = ElIndex.with(context.fills, restriction);
        context.sources.forEach(
            (role, sources) -> sources.forEach(source -> meet(source, role, restriction)));
      }
    }
    if (node.demands != null) {
      newLinks.push(
          new Link(
              context, node.demands.role(), values.computeIfAbsent(node.demands, this::value)));
    }
  }

  private Context value(Restriction some) {
    return context(
        Stream.concat(Stream.of(some.node()), some.role().ranges()).collect(Collectors.toSet()));
  }

  private void meet(Context source, Role role, Restriction restriction) {
    if (role.ancestors().contains(restriction.role())) {
      derive(source, restriction.node());
    }
  }

  private void follow(Link link) {
    Context source = link.source();
    Context target = link.target();
    Role role = link.role();
    source.targets = source.targets.isEmpty() ? new IdentityHashMap<>(2) : source.targets;
    boolean newRole = !source.targets.containsKey(role);
    if (!add(source.targets, role, target)) {
      return;
    }
    target.sources = target.sources.isEmpty() ? new IdentityHashMap<>(2) : target.sources;
    add(target.sources, role, source);
    if (!isPossible(target)) {
      derive(source, index().nothing);
      return;
    }
    // Domains hold whatever the value is, so no context lists them.
    if (newRole) {
      index().thing.fillerOf.forEach(domain -> meet(source, role, domain));
    }
    target.fills.forEach(restriction -> meet(source, role, restriction));
    target.targets.forEach(
        (next, ends) ->
            role.then(next).forEach(both -> ends.forEach(end -> link(source, both, end))));
    source.sources.forEach(
        (before, starts) ->
            before.then(role).forEach(both -> starts.forEach(start -> link(start, both, target))));
  }

  private void link(Context source, Role role, Context target) {
    if (!source.targets.getOrDefault(role, Set.of()).contains(target)) {
      newLinks.push(new Link(source, role, target));
    }
  }

  private static boolean add(Map<Role, Set<Context>> links, Role role, Context other) {
    return links
        .computeIfAbsent(role, none -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
        .add(other);
  }
}
