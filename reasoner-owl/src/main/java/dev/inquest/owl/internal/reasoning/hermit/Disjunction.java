package dev.inquest.owl.internal.reasoning.hermit;

import java.util.List;
import org.semanticweb.HermiT.model.DLPredicate;
import org.semanticweb.HermiT.tableau.BranchingPoint;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.DependencySetFactory;
import org.semanticweb.HermiT.tableau.ExtensionManager;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.Tableau;

/** Facts of which one must hold in a tableau, because of some earlier choices. */
record Disjunction(List<Fact> options, DependencySet reason) {
  /** A predicate on one node or two. */
  record Fact(DLPredicate predicate, List<Node> nodes) {
    Fact(DLPredicate predicate, Node... nodes) {
      this(predicate, List.of(nodes));
    }

    boolean isStated(ExtensionManager facts) {
      Node first = nodes.get(0).getCanonicalNode();
      return nodes.size() == 1
          ? facts.containsAssertion(predicate, first)
          : facts.containsAssertion(predicate, first, nodes.get(1).getCanonicalNode());
    }

    private void state(ExtensionManager facts, DependencySet reason) {
      DependencySet merged = reason;
      for (Node node : nodes) {
        merged = node.addCanonicalNodeDependencySet(merged);
      }
      if (nodes.size() == 1) {
        facts.addAssertion(predicate, nodes.get(0).getCanonicalNode(), merged, true);
      } else {
        facts.addAssertion(
            predicate,
            nodes.get(0).getCanonicalNode(),
            nodes.get(1).getCanonicalNode(),
            merged,
            true);
      }
    }
  }

  /** States the first option. The tableau tries the others if that leads to a clash. */
  void enforce(Tableau tableau) {
    ExtensionManager facts = tableau.getExtensionManager();
    if (facts.containsClash() || options.stream().anyMatch(option -> option.isStated(facts))) {
      return;
    }
    if (options.isEmpty()) {
      facts.setClash(reason);
    } else if (options.size() == 1) {
      options.get(0).state(facts, reason);
    } else {
      Choice choice = new Choice(tableau, options);
      tableau.pushBranchingPoint(choice);
      options
          .get(0)
          .state(
              facts,
              tableau.getDependencySetFactory().addBranchingPoint(reason, choice.getLevel()));
    }
  }

  private static final class Choice extends BranchingPoint {
    private static final long serialVersionUID = 1;

    private final transient List<Fact> options;
    private int current;

    Choice(Tableau tableau, List<Fact> options) {
      super(tableau);
      this.options = options;
    }

    @Override
    public void startNextChoice(Tableau tableau, DependencySet clash) {
      DependencySetFactory reasons = tableau.getDependencySetFactory();
      boolean last = ++current == options.size() - 1;
      options
          .get(current)
          .state(
              tableau.getExtensionManager(),
              last ? reasons.removeBranchingPoint(clash, getLevel()) : reasons.getPermanent(clash));
    }
  }
}
