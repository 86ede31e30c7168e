package dev.inquest.features.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.core.Syntax;
import dev.inquest.sat.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What may have been meant in place of a constraint, a relation or a selection. */
record FeatureCorrections(
    FeatureSyntax syntax, Syntax<Formula> propositional, Correction<Formula> task) {
  private static final int MOST_NAMES = 8;
  private static final int MOST_NEIGHBOURS = 6;

  List<List<Formula>> list() {
    Formula wrong = task.wrong();
    Optional<TreeRelation> relation = syntax.relation(wrong);
    if (relation.isPresent()) {
      return otherBounds(relation.get())
          .filter(syntax::canState)
          .map(syntax::formula)
          .map(List::of)
          .toList();
    }
    Stream<List<Formula>> moved =
        syntax.isPlain(wrong) ? neighbours(wrong).map(List::of) : Stream.of();
    if (syntax.isSelection(wrong)) {
      return Stream.concat(moved, Stream.of(List.of(PlainFormulas.opposite(wrong)))).toList();
    }
    return Stream.concat(propositional.corrections(task).stream(), moved)
        .filter(proposal -> proposal.stream().allMatch(syntax::isPlain))
        .toList();
  }

  private static Stream<TreeRelation> otherBounds(TreeRelation group) {
    int size = group.children().size();
    return group.kind() != TreeRelation.Kind.GROUP
        ? Stream.of()
        : Stream.of(
                List.of(1, size),
                List.of(0, group.most()),
                List.of(group.least(), size),
                List.of(group.least() - 1, group.most()),
                List.of(group.least(), group.most() + 1),
                List.of(1, 1))
            .filter(range -> range.get(0) > 0 || (range.get(0) == 0 && range.get(1) < size))
            .map(
                range ->
                    TreeRelation.group(
                        group.parent(), group.children(), range.get(0), range.get(1)));
  }

  /** Puts the parent, a sibling or a child in place of one feature. */
  private Stream<Formula> neighbours(Formula wrong) {
    FeatureTree tree = new FeatureTree(syntax, task.rest());
    return syntax.mentions(wrong).stream()
        .limit(MOST_NAMES)
        .flatMap(
            name ->
                Stream.of(
                        tree.parent(name).stream().toList(),
                        task.nearest(
                            name,
                            tree.parent(name).map(tree::children).orElse(List.of()),
                            MOST_NEIGHBOURS),
                        task.nearest(name, tree.children(name), MOST_NEIGHBOURS))
                    .flatMap(List::stream)
                    .map(
                        other ->
                            PlainFormulas.renamed(wrong, old -> old.equals(name) ? other : old)));
  }
}
