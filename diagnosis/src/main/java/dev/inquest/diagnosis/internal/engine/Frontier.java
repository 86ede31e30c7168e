package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The open nodes of a hitting set tree, in the order of diagnoses. Equal paths are one node. */
final class Frontier {
  private record Node(long weight, IndexSet path) {}

  private final SearchSpace space;
  private final NavigableSet<Node> nodes =
      new TreeSet<>(Comparator.comparingLong(Node::weight).thenComparing(Node::path));

  Frontier(SearchSpace space) {
    this.space = space;
  }

  void add(IndexSet path) {
    nodes.add(node(path));
  }

  void remove(IndexSet path) {
    nodes.remove(node(path));
  }

  boolean contains(IndexSet path) {
    return nodes.contains(node(path));
  }

  boolean isEmpty() {
    return nodes.isEmpty();
  }

  /** Leaves the node open, so that a cancelled step loses nothing. */
  IndexSet first() {
    return nodes.first().path();
  }

  Stream<IndexSet> paths() {
    return nodes.stream().map(Node::path);
  }

  private Node node(IndexSet path) {
    return new Node(space.weight(path), path);
  }
}
