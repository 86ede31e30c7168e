package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.DLPredicate;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.ExtensionTable;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.NodeType;
import org.semanticweb.HermiT.tableau.Tableau;

/** What a finished tableau says of its named individuals, as tables to be joined. */
final class NamedFacts {
  /**
   * One fact.
   *
   * @param columns its individuals' nodes, and the value chosen for a data node
   * @param last the node of the last column
   */
  record Row(List<Object> columns, Node last, DependencySet reason) {}

  private record Column(DLPredicate predicate, int position) {}

  private final Tableau tableau;
  private final Function<Node, DataValue> model;
  private final Map<DLPredicate, List<Row>> tables = new HashMap<>();
  private final Map<Column, Map<Object, List<Row>>> indexes = new HashMap<>();

  NamedFacts(Tableau tableau, Function<Node, DataValue> model) {
    this.tableau = tableau;
    this.model = model;
  }

  /** Returns the facts that fit the arguments. A null one fits anything. */
  List<Row> matching(DLPredicate predicate, List<@Nullable Object> arguments) {
    List<Row> rows = tables.computeIfAbsent(predicate, this::read);
    boolean whole = true;
    for (int position = 0; position < arguments.size(); position++) {
      Object wanted = arguments.get(position);
      int column = position;
      if (wanted != null && whole) {
        whole = false;
        rows =
            indexes
                .computeIfAbsent(new Column(predicate, column), this::index)
                .getOrDefault(wanted, List.of());
      } else if (wanted != null) {
        rows = rows.stream().filter(row -> row.columns().get(column).equals(wanted)).toList();
      }
    }
    return rows;
  }

  private Map<Object, List<Row>> index(Column column) {
    return tables.getOrDefault(column.predicate(), List.of()).stream()
        .collect(Collectors.groupingBy(row -> row.columns().get(column.position())));
  }

  private List<Row> read(DLPredicate predicate) {
    if (predicate.equals(AtomicConcept.INTERNAL_NAMED)) {
      // HermiT stores these facts only if a clause needs them.
      return Stream.iterate(
              tableau.getFirstTableauNode(), Objects::nonNull, Node::getNextTableauNode)
          .filter(node -> node.isActive() && node.getNodeType() == NodeType.NAMED_NODE)
          .map(node -> new Row(List.of(node), node, tableau.getDependencySetFactory().emptySet()))
          .toList();
    }
    int arity = predicate.getArity();
    boolean[] bound = new boolean[arity + 1];
    bound[0] = true;
    ExtensionTable.Retrieval tuples =
        tableau
            .getExtensionManager()
            .getExtensionTable(arity + 1)
            .createRetrieval(bound, ExtensionTable.View.TOTAL);
    tuples.getBindingsBuffer()[0] = predicate;
    List<Row> rows = new ArrayList<>();
    for (tuples.open(); !tuples.afterLast(); tuples.next()) {
      Node first = (Node) tuples.getTupleBuffer()[1];
      Node last = (Node) tuples.getTupleBuffer()[arity];
      if (first.getNodeType() == NodeType.NAMED_NODE
          && (HermitSymbols.isData(predicate) || last.getNodeType() == NodeType.NAMED_NODE)) {
        Object second = HermitSymbols.isData(predicate) ? model.apply(last) : last;
        rows.add(
            new Row(
                arity == 1 ? List.of(first) : List.of(first, second),
                last,
                tuples.getDependencySet()));
      }
    }
    return rows;
  }
}
