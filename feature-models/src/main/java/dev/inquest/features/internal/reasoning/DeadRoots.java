package dev.inquest.features.internal.reasoning;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.FeatureTree;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.sat.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Tells the roots among dead features. A link is a sentence by which one of them needs another. A
 * root has no link, or stays dead without all links. Where features die only together, in a circle
 * of links, the first of them is a root.
 */
final class DeadRoots {
  private final SentenceTable<Formula> table;
  private final FeatureSyntax syntax;
  private final FeatureTree tree;
  private final Map<String, Integer> dead;
  private final Map<String, List<String>> needs = new HashMap<>();
  private final Map<String, List<String>> neededBy = new HashMap<>();

  /** Takes the dead features in the order of the tree, each with the sentence that it is absent. */
  DeadRoots(SentenceTable<Formula> table, FeatureTree tree, Map<String, Integer> dead) {
    this.table = table;
    this.tree = tree;
    this.dead = dead;
    syntax = (FeatureSyntax) table.dpi().syntax();
  }

  Set<String> find(IndexSet sentences, Reasoner<Formula> solver) {
    IndexSet links =
        dead.size() < 2 ? IndexSet.EMPTY : sentences.filter(i -> noteLinks(table.get(i)));
    IndexSet linked =
        IndexSet.of(
            dead.entrySet().stream()
                .filter(e -> needs.containsKey(e.getKey()))
                .mapToInt(Map.Entry::getValue));
    IndexSet derived =
        linked.isEmpty() ? linked : linked.minus(solver.entailed(sentences.minus(links), linked));
    Set<String> roots = new HashSet<>();
    Set<String> explained = new HashSet<>();
    dead.forEach(
        (feature, goal) -> {
          if (!derived.contains(goal)) {
            roots.add(feature);
            spread(feature, explained);
          }
        });
    for (String feature : dead.keySet()) {
      if (!explained.contains(feature)) {
        String root = firstOfCircle(feature);
        roots.add(root);
        spread(root, explained);
      }
    }
    return roots;
  }

  private void spread(String root, Set<String> explained) {
    Deque<String> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      String next = open.pop();
      if (explained.add(next)) {
        open.addAll(neededBy.getOrDefault(next, List.of()));
      }
    }
  }

  private String firstOfCircle(String start) {
    Set<String> path = new LinkedHashSet<>();
    String at = start;
    while (path.add(at)) {
      at = Objects.requireNonNull(needs.get(at)).get(0);
    }
    Set<String> circle =
        path.stream().dropWhile(Predicate.not(at::equals)).collect(Collectors.toSet());
    return dead.keySet().stream().filter(circle::contains).findFirst().orElseThrow();
  }

  /** Tells whether the sentence is a link, and notes between which features. */
  private boolean noteLinks(Formula sentence) {
    List<String> named = syntax.mentions(sentence).stream().filter(dead::containsKey).toList();
    boolean link = false;
    for (String feature : named.size() < 2 ? List.<String>of() : named) {
      if (needsOthers(feature, sentence)) {
        link = true;
        for (String other : named) {
          if (!other.equals(feature)) {
            needs.computeIfAbsent(feature, key -> new ArrayList<>()).add(other);
            neededBy.computeIfAbsent(other, key -> new ArrayList<>()).add(feature);
          }
        }
      }
    }
    return link;
  }

  private boolean needsOthers(String feature, Formula sentence) {
    TreeRelation relation = syntax.relation(sentence).orElse(null);
    if (relation != null) {
      return relation.placesChild()
          ? relation.child().equals(feature)
          : relation.parent().equals(feature)
              && relation.children().stream().filter(child -> !dead.containsKey(child)).count()
                  < relation.least();
    }
    List<String> above = tree.ancestors(feature);
    ToIntFunction<String> alone =
        name ->
            name.equals(feature)
                    || (!dead.containsKey(name)
                        && (above.contains(name) || tree.isAlwaysPresent(name)))
                ? 1
                : 0;
    return syntax.isPlain(sentence)
        && value(sentence, alone) >= 0
        && value(
                sentence,
                name ->
                    !name.equals(feature) && dead.containsKey(name) ? -1 : alone.applyAsInt(name))
            < 0;
  }

  /** Evaluates with 1 for true, -1 for false and 0 for open. */
  private static int value(Formula formula, ToIntFunction<String> values) {
    if (formula instanceof Formula.Not not) {
      return -value(not.operand(), values);
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return values.applyAsInt(((Formula.Atom) formula).name());
    }
    List<Formula> operands = compound.operands();
    int right = value(operands.get(operands.size() - 1), values);
    for (int i = operands.size() - 2; i >= 0; i--) {
      int left = value(operands.get(i), values);
      right =
          switch (compound.connective()) {
            case AND -> Math.min(left, right);
            case OR -> Math.max(left, right);
            case IMPLIES -> Math.max(-left, right);
            case IFF -> left * right;
            case XOR -> -left * right;
          };
    }
    return right;
  }
}
