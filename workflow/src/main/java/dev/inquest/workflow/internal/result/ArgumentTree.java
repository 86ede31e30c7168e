package dev.inquest.workflow.internal.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts each sentence of an explanation under the one that brought up its subject. Used once. */
final class ArgumentTree {
  record Place(int sentence, int depth) {}

  private record Node(int sentence, int depth, List<Node> children) {}

  private final List<List<String>> names;
  private final Node root = new Node(-1, -1, new ArrayList<>());

  /** The sentences that have no place yet, by their subject. */
  private final Map<String, List<Integer>> open = new LinkedHashMap<>();

  private final Map<String, Node> broughtUpBy = new HashMap<>();

  private ArgumentTree(List<List<String>> names) {
    this.names = names;
  }

  /**
   * Returns every sentence once, in reading order.
   *
   * @param names those of each sentence, its subject first
   * @param topic those of the symptom, its subject first
   */
  static List<Place> of(List<List<String>> names, List<String> topic) {
    return new ArgumentTree(names).grow(topic);
  }

  private List<Place> grow(List<String> topic) {
    Set<String> objects = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> own = names.get(i);
      if (!own.isEmpty()) {
        open.computeIfAbsent(own.get(0), subject -> new ArrayList<>()).add(i);
        own.stream().filter(name -> !name.equals(own.get(0))).forEach(objects::add);
      }
    }
    boolean anchored = !topic.isEmpty() && open.containsKey(topic.get(0));
    if (anchored) {
      branch(root, topic.get(0));
    }
    // What nothing leads to comes first. The rest are then reached from it, but for cycles.
    for (String subject :
        open.keySet().stream().sorted(Comparator.comparing(objects::contains)).toList()) {
      if (open.containsKey(subject)) {
        branch(anchored ? nearest(subject) : root, subject);
      }
    }
    List<Place> places = new ArrayList<>();
    Deque<Node> todo = new ArrayDeque<>();
    for (push(root.children, todo); !todo.isEmpty(); ) {
      Node node = todo.pop();
      places.add(new Place(node.sentence, node.depth));
      push(node.children, todo);
    }
    IntStream.range(0, names.size())
        .filter(i -> names.get(i).isEmpty())
        .forEach(i -> places.add(new Place(i, 0)));
    return places;
  }

  /** A definition that is read from right to left belongs under what meets it. */
  private Node nearest(String subject) {
    return open.getOrDefault(subject, List.of()).stream()
        .flatMap(i -> names.get(i).stream())
        .map(name -> broughtUpBy.getOrDefault(name, root))
        .max(Comparator.comparingInt(Node::depth))
        .orElse(root);
  }

  /** Follows one line of thought to its end before it takes up the next. */
  private void branch(Node parent, String subject) {
    Deque<Node> todo = new ArrayDeque<>();
    for (push(adopt(parent, subject), todo); !todo.isEmpty(); ) {
      Node node = todo.pop();
      for (String name : names.get(node.sentence)) {
        broughtUpBy.putIfAbsent(name, node);
        adopt(node, name);
      }
      push(node.children, todo);
    }
  }

  private List<Node> adopt(Node parent, String subject) {
    List<Node> nodes =
        open.getOrDefault(subject, List.of()).stream()
            .map(i -> new Node(i, parent.depth + 1, new ArrayList<>()))
            .toList();
    open.remove(subject);
    parent.children.addAll(nodes);
    return nodes;
  }

  private static void push(List<Node> nodes, Deque<Node> todo) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      todo.push(nodes.get(i));
    }
  }
}
