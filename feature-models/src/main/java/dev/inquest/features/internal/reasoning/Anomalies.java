package dev.inquest.features.internal.reasoning;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.features.internal.syntax.FeatureLogic;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.FeatureTree;
import dev.inquest.sat.Formula;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences that must not follow: that a feature is absent, or comes with its parent. */
final class Anomalies {
  final FeatureTree tree;

  /** By the number of the sentence that says so, in the order of the tree. */
  final Map<Integer, String> dead = new LinkedHashMap<>();

  final Map<Integer, String> falseOptional = new LinkedHashMap<>();
  final IndexSet goals;

  Anomalies(SentenceTable<Formula> table, Reasoner<Formula> solver) {
    Dpi<Formula> dpi = table.dpi();
    FeatureSyntax syntax = (FeatureSyntax) dpi.syntax();
    IndexSet stated = IndexSet.range(0, dpi.knowledge().size()).union(table.background());
    List<Formula> model = table.get(stated);
    tree = new FeatureTree(syntax, model);
    Set<String> features = new LinkedHashSet<>(tree.features());
    model.forEach(sentence -> features.addAll(syntax.mentions(sentence)));

    Set<String> accepted = Set.copyOf(dpi.accepted());
    IndexSet trusted = table.background();
    for (TestCase<Formula> test : accepted.isEmpty() ? List.<TestCase<Formula>>of() : dpi.tests()) {
      if (test.kind() == TestCase.Kind.POSITIVE) {
        trusted = trusted.union(table.numbers(test.sentences()));
      }
    }
    // What is accepted is the symptom that the whole model shows, or that test cases force. In a
    // void model, that is death.
    List<IndexSet> killers = List.of(stated, trusted);
    Set<String> meantDead =
        dpi.accepted().stream()
            .filter(
                name ->
                    killers.stream()
                        .anyMatch(
                            sentences ->
                                solver
                                    .entails(sentences, table.number(Formula.literal(name, false)))
                                    .isYes()))
            .collect(Collectors.toSet());
    boolean optionals = dpi.requirement().equals(FeatureLogic.NO_FALSE_OPTIONALS);
    for (String feature : features) {
      if (!meantDead.isEmpty()
          && (meantDead.contains(feature)
              || !Collections.disjoint(meantDead, tree.ancestors(feature)))) {
        continue;
      }
      if (optionals || !accepted.contains(feature)) {
        dead.put(table.number(Formula.literal(feature, false)), feature);
      }
      if (optionals && tree.isOptional(feature) && !accepted.contains(feature)) {
        Formula parent = Formula.atom(tree.parent(feature).orElseThrow());
        falseOptional.put(table.number(Formula.implies(parent, Formula.atom(feature))), feature);
      }
    }
    goals =
        IndexSet.of(
            Stream.concat(dead.keySet().stream(), falseOptional.keySet().stream())
                .mapToInt(i -> i));
  }
}
