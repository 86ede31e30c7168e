package dev.inquest.features.internal.syntax;

import dev.inquest.core.Outline;
import dev.inquest.sat.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts some features out of the tree, with their ancestors and what is near them. Used once. */
final class TreeExcerpt {
  /** A tree of up to this size is shown whole, and a larger one gets context up to it. */
  private static final int COMFORTABLE = 20;

  private static final int LEAST_CONTEXT = 4;
  private static final int NEAR_EACH = 3;
  private static final int MOST_WITH_ANCESTORS = 50;

  private final FeatureTree tree;

  /** By each member, the group or the mandatory relation that binds it. */
  private final Map<String, TreeRelation> bounds = new HashMap<>();

  private final Set<String> named = new LinkedHashSet<>();
  private final Set<String> shown = new HashSet<>();

  TreeExcerpt(FeatureSyntax syntax, List<Formula> model) {
    tree = new FeatureTree(syntax, model);
    model.stream()
        .flatMap(sentence -> syntax.relation(sentence).stream())
        .filter(relation -> !relation.placesChild())
        .filter(
            relation ->
                relation.children().stream()
                    .allMatch(child -> tree.parent(child).equals(Optional.of(relation.parent()))))
        .forEach(
            relation -> relation.children().forEach(child -> bounds.putIfAbsent(child, relation)));
  }

  Optional<Outline> around(List<String> names, Set<String> marked) {
    names.stream().filter(tree.features()::contains).forEach(named::add);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    named.forEach(name -> show(name, shown.isEmpty() ? Integer.MAX_VALUE : MOST_WITH_ANCESTORS));
    int room = Math.max(COMFORTABLE, shown.size() + LEAST_CONTEXT);
    List<String> placed = named.stream().filter(shown::contains).toList();
    // The rivals in a group explain most, then what a fault has hit nearby.
    placed.forEach(name -> showSome(rivals(name), room));
    placed.forEach(name -> showSome(near(name).filter(marked::contains), room));
    placed.forEach(name -> showSome(near(name), room));
    if (tree.features().size() <= COMFORTABLE) {
      shown.addAll(tree.features());
    }
    List<Outline.Node> roots =
        tree.features().stream()
            .filter(
                name -> shown.contains(name) && tree.parent(name).filter(shown::contains).isEmpty())
            .map(this::node)
            .toList();
    int omitted = (int) named.stream().filter(name -> !shown.contains(name)).count();
    return Optional.of(new Outline("feature", roots, tree.features().size(), omitted));
  }

  private Stream<String> rivals(String name) {
    return Stream.ofNullable(bounds.get(name)).flatMap(group -> group.children().stream());
  }

  private Stream<String> near(String name) {
    return Stream.concat(Stream.of(name), tree.parent(name).stream())
        .flatMap(parent -> tree.children(parent).stream());
  }

  private void showSome(Stream<String> names, int room) {
    names
        .filter(name -> !shown.contains(name))
        .limit(NEAR_EACH)
        .toList()
        .forEach(name -> show(name, room));
  }

  private void show(String name, int room) {
    if (shown.size() < room) {
      // Only typed relations can nest deeper than a model's file may.
      List<String> missing =
          Stream.concat(Stream.of(name), tree.ancestors(name).stream())
              .limit(PlainFormulas.DEEPEST)
              .filter(step -> !shown.contains(step))
              .toList();
      if (missing.size() <= room - shown.size()) {
        shown.addAll(missing);
      }
    }
  }

  private Outline.Node node(String name) {
    // The optional children stand together, and so do the mandatory ones.
    Map<Object, List<String>> members = new LinkedHashMap<>();
    for (String child : tree.children(name)) {
      TreeRelation bound = bounds.get(child);
      Object key =
          bound == null
              ? TreeRelation.Kind.OPTIONAL
              : bound.kind() == TreeRelation.Kind.GROUP ? bound.child() : bound.kind();
      members.computeIfAbsent(key, unused -> new ArrayList<>()).add(child);
    }
    List<Outline.Group> groups =
        members.values().stream()
            .map(this::group)
            .filter(group -> !group.shown().isEmpty())
            .toList();
    return new Outline.Node(name, named.contains(name), groups, hiddenBelow(name));
  }

  private Outline.Group group(List<String> members) {
    List<Outline.Node> nodes = members.stream().filter(shown::contains).map(this::node).toList();
    TreeRelation bound = bounds.get(members.get(0));
    int size = members.size();
    if (bound != null && bound.kind() == TreeRelation.Kind.GROUP) {
      return new Outline.Group(bound.least(), bound.most(), bound.children().size(), nodes);
    }
    return new Outline.Group(bound == null ? 0 : size, size, size, nodes);
  }

  private int hiddenBelow(String name) {
    int count = 0;
    for (Deque<String> open = new ArrayDeque<>(tree.children(name)); !open.isEmpty(); ) {
      String next = open.pop();
      if (!shown.contains(next)) {
        count++;
        open.addAll(tree.children(next));
      }
    }
    return count;
  }
}
