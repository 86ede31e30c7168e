package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.blocking.BlockingStrategy;
import org.semanticweb.HermiT.existentials.CreationOrderStrategy;
import org.semanticweb.HermiT.model.AtLeast;
import org.semanticweb.HermiT.model.AtLeastConcept;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.NodeType;

/**
 * Joins the theory of data values to HermiT's search. HermiT calls it whenever the clauses have
 * nothing more to add, and once more when a tableau is finished.
 */
class DataExpansion extends CreationOrderStrategy {
  private static final long serialVersionUID = 1;

  private final transient ValueLabels labels;
  private final transient List<DataRule> rules;
  private final transient WorkMeter meter;
  private final transient Cancellation cancellation;

  /** The data nodes that have gained something since the last test that they passed. */
  private final transient Set<Node> changed = new LinkedHashSet<>();

  private transient @Nullable DataTheory theory;
  private transient @Nullable RuleSearch search;

  DataExpansion(
      BlockingStrategy blocking,
      ValueLabels labels,
      List<DataRule> rules,
      WorkMeter meter,
      Cancellation cancellation) {
    super(blocking);
    this.labels = labels;
    this.rules = rules;
    this.meter = meter;
    this.cancellation = cancellation;
  }

  private DataTheory theory() {
    if (theory == null) {
      theory = new DataTheory(m_tableau, labels, cancellation);
    }
    return theory;
  }

  @Override
  public boolean expandExistentials(boolean finished) {
    if (finished) {
      if (search == null) {
        search = new RuleSearch(m_tableau, theory(), labels, cancellation);
      }
      return search.apply(rules);
    }
    if (!changed.isEmpty()) {
      if (!theory()
          .check(changed.stream().filter(node -> node.isActive() && isValue(node)).toList())) {
        return true;
      }
      changed.clear();
    }
    return expand();
  }

  /** Gives some elements the values that they must have, and tells whether there were any. */
  boolean expand() {
    return super.expandExistentials(false);
  }

  /** Tells whether elements are compared, to block those that repeat. */
  boolean blocks() {
    return true;
  }

  @Override
  protected void expandExistential(AtLeast atLeast, Node node) {
    if (HermitSymbols.isData(atLeast.getOnRole())) {
      addValues((AtLeastConcept) atLeast, node);
      m_existentialExpansionManager.markExistentialProcessed(atLeast, node);
    } else {
      super.expandExistential(atLeast, node);
    }
  }

  /** A rule may pass the value of a named individual to another, so that value has no parent. */
  final void addValues(AtLeastConcept atLeast, Node node) {
    DependencySet reason = m_extensionManager.getConceptAssertionDependencySet(atLeast, node);
    List<Node> values = new ArrayList<>();
    while (values.size() < atLeast.getNumber()) {
      Node value =
          (node.getNodeType() == NodeType.NAMED_NODE || !blocks())
              ? m_tableau.createNewRootConstantNode(reason)
              : m_tableau.createNewConcreteNode(reason, node);
      m_extensionManager.addRoleAssertion(atLeast.getOnRole(), node, value, reason, true);
      m_extensionManager.addConceptAssertion(atLeast.getToConcept(), value, reason, true);
      values.forEach(
          other ->
              m_extensionManager.addRoleAssertion(
                  HermitSymbols.DIFFERS, other, value, reason, true));
      values.add(value);
    }
  }

  @Override
  public void assertionAdded(
      org.semanticweb.HermiT.model.Concept concept, Node node, boolean core) {
    meter.step();
    if (isValue(node)) {
      changed.add(node);
    } else if (blocks()) {
      super.assertionAdded(concept, node, core);
    }
  }

  @Override
  public void assertionRemoved(
      org.semanticweb.HermiT.model.Concept concept, Node node, boolean core) {
    if (blocks() && !isValue(node)) {
      super.assertionRemoved(concept, node, core);
    }
  }

  @Override
  public void assertionAdded(AtomicRole role, Node from, Node to, boolean core) {
    meter.step();
    if (isValue(from)) {
      changed.add(from);
    } else if (blocks()) {
      super.assertionAdded(role, from, to, core);
    }
  }

  @Override
  public void assertionRemoved(AtomicRole role, Node from, Node to, boolean core) {
    if (blocks() && !isValue(from)) {
      super.assertionRemoved(role, from, to, core);
    }
  }

  /** A node that comes back after a merge is undone may never have been tested. */
  @Override
  public void nodeStatusChanged(Node node) {
    if (isValue(node)) {
      changed.add(node);
    }
    super.nodeStatusChanged(node);
  }

  @Override
  public void clear() {
    changed.clear();
    search = null;
    super.clear();
  }

  /** Only a strategy that is not exact is shown the finished tableau. */
  @Override
  public boolean isExact() {
    return rules.isEmpty();
  }

  @Override
  public boolean isDeterministic() {
    return rules.isEmpty();
  }

  private static boolean isValue(Node node) {
    return !node.getNodeType().isAbstract();
  }
}
