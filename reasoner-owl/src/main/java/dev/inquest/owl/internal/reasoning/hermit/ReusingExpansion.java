package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.semanticweb.HermiT.blocking.AnywhereBlocking;
import org.semanticweb.HermiT.blocking.SingleDirectBlockingChecker;
import org.semanticweb.HermiT.model.AtLeastConcept;
import org.semanticweb.HermiT.model.Inequality;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.HermiT.tableau.BranchingPoint;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.Tableau;

/**
 * Searches for a finite model, in which one element serves as the value of many. Nothing is
 * blocked, so chains can be plain clauses. Each reuse is a choice that the search can take back, so
 * a clash proves as much as in any tableau. But the search may never end.
 */
final class ReusingExpansion extends DataExpansion {
  private static final long serialVersionUID = 1;

  private record Demand(AtLeastConcept restriction, Node node) {}

  /** How far the lists had come at a choice. */
  private record Mark(int demands, int met, int shared) {}

  private final transient Predicate<Role> counted;
  private final transient List<Demand> demands = new ArrayList<>();
  private final transient List<Mark> marks = new ArrayList<>();
  private int met;

  /** The values that may be reused, by their restriction, and perhaps that of their parent. */
  private final transient Map<List<Object>, List<Node>> shared = new HashMap<>();

  private final transient List<List<Object>> sharedInOrder = new ArrayList<>();
  private final transient Map<Node, AtLeastConcept> origins = new HashMap<>();

  /** Where reuse has led to a clash. This is kept from test to test. */
  private final transient Set<List<Object>> failed = new HashSet<>();

  /**
   * Takes as {@code counted} the roles with an upper bound: a value shared against one merges its
   * owners.
   */
  ReusingExpansion(
      ValueLabels labels,
      List<DataRule> rules,
      Predicate<Role> counted,
      WorkMeter meter,
      Cancellation cancellation) {
    super(
        new AnywhereBlocking(new SingleDirectBlockingChecker(), null),
        labels,
        rules,
        meter,
        cancellation);
    this.counted = counted;
  }

  @Override
  boolean expand() {
    while (met < demands.size()) {
      Demand demand = demands.get(met++);
      if (demand.node().isActive()
          && isSatisfied(demand.restriction(), demand.node()) == SatType.NOT_SATISFIED) {
        if (HermitSymbols.isData(demand.restriction().getOnRole())) {
          addValues(demand.restriction(), demand.node());
        } else if (!m_existentialExpansionManager.tryFunctionalExpansion(
            demand.restriction(), demand.node())) {
          meet(demand);
        }
        return true;
      }
    }
    return false;
  }

  private void meet(Demand demand) {
    AtLeastConcept restriction = demand.restriction();
    DependencySet reason =
        m_extensionManager.getConceptAssertionDependencySet(restriction, demand.node());
    List<Object> key = key(demand);
    List<Node> values = shared.get(key);
    if (values == null) {
      List<Node> created = create(demand, reason);
      if (!key.isEmpty()) {
        shared.put(key, created);
        sharedInOrder.add(key);
      }
      return;
    }
    BranchingPoint choice =
        new BranchingPoint(m_tableau) {
          private static final long serialVersionUID = 1;

          @Override
          public void startNextChoice(Tableau tableau, DependencySet clash) {
            failed.add(key);
            create(
                demand, tableau.getDependencySetFactory().removeBranchingPoint(clash, getLevel()));
          }
        };
    m_tableau.pushBranchingPoint(choice);
    link(
        demand,
        values.stream().map(Node::getCanonicalNode).toList(),
        m_tableau.getDependencySetFactory().addBranchingPoint(reason, choice.getLevel()));
  }

  /** Returns under which key the values may be shared; empty if under none. */
  private List<Object> key(Demand demand) {
    AtLeastConcept restriction = demand.restriction();
    AtLeastConcept origin = origins.get(demand.node());
    if (counted.test(restriction.getOnRole().getInverse())) {
      return List.of();
    } else if (!failed.contains(List.<Object>of(restriction))) {
      return List.of(restriction);
    }
    return origin == null || failed.contains(List.<Object>of(restriction, origin))
        ? List.of()
        : List.of(restriction, origin);
  }

  private List<Node> create(Demand demand, DependencySet reason) {
    List<Node> values = new ArrayList<>();
    while (values.size() < demand.restriction().getNumber()) {
      Node value = m_tableau.createNewNINode(reason);
      origins.put(value, demand.restriction());
      values.forEach(
          other ->
              m_extensionManager.addAssertion(Inequality.INSTANCE, other, value, reason, true));
      values.add(value);
    }
    link(demand, values, reason);
    return values;
  }

  private void link(Demand demand, List<Node> values, DependencySet reason) {
    for (Node value : values) {
      m_extensionManager.addRoleAssertion(
          demand.restriction().getOnRole(), demand.node(), value, reason, true);
      m_extensionManager.addConceptAssertion(
          demand.restriction().getToConcept(), value, reason, true);
    }
  }

  @Override
  boolean blocks() {
    return false;
  }

  @Override
  public void assertionAdded(
      org.semanticweb.HermiT.model.Concept concept, Node node, boolean core) {
    if (concept instanceof AtLeastConcept restriction) {
      demands.add(new Demand(restriction, node));
    }
    super.assertionAdded(concept, node, core);
  }

  @Override
  public void branchingPointPushed() {
    marks.subList(m_tableau.getCurrentBranchingPointLevel(), marks.size()).clear();
    marks.add(new Mark(demands.size(), met, sharedInOrder.size()));
  }

  @Override
  public void backtrack() {
    restore(marks.get(m_tableau.getCurrentBranchingPointLevel()));
  }

  private void restore(Mark mark) {
    demands.subList(mark.demands(), demands.size()).clear();
    met = mark.met();
    List<List<Object>> later = sharedInOrder.subList(mark.shared(), sharedInOrder.size());
    later.forEach(shared::remove);
    later.clear();
  }

  @Override
  public void nodeDestroyed(Node node) {
    origins.remove(node);
    super.nodeDestroyed(node);
  }

  @Override
  public void clear() {
    restore(new Mark(0, 0, 0));
    marks.clear();
    origins.clear();
    super.clear();
  }

  @Override
  public boolean isDeterministic() {
    return false;
  }
}
