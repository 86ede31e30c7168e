package dev.inquest.owl.internal.files.rdf;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the expressions that the OWL API would never finish reading, or would read in part. */
public final class BlankNodes {
  /** Nodes that are shared count once for each use, so a few lines can stand for billions. */
  private static final long LARGEST = 100_000;

  static final Pattern CONDITION =
      Pattern.compile(Pattern.quote(Triple.OWL) + "(.*ValuesFrom|hasValue|hasSelf|.*ardinality)");
  private static final Pattern CONNECTIVE =
      Pattern.compile(Pattern.quote(Triple.OWL) + "(union|intersection|complement|one)Of");
  private static final Set<String> SINGLE =
      Set.of(
          Triple.OWL + "onProperty",
          Triple.OWL + "onClass",
          Triple.OWL + "onDataRange",
          Triple.OWL + "onDatatype",
          Triple.RDF + "first",
          Triple.RDF + "rest");

  private BlankNodes() {}

  /** Throws if an expression or list contains itself, or is far larger than the file. */
  static void refuseEndless(TripleGraph graph, Input input) {
    long largest = Math.max(LARGEST, graph.all().size());
    Map<String, Long> sizes = new HashMap<>();
    Set<String> entered = new HashSet<>();
    Deque<String> open = new ArrayDeque<>();
    graph.all().stream().filter(BlankNodes::nests).forEach(triple -> open.add(triple.subject()));
    while (!open.isEmpty()) {
      String node = open.element();
      if (sizes.containsKey(node)) {
        open.pop();
        continue;
      }
      List<Triple> parts = graph.about(node).stream().filter(BlankNodes::nests).toList();
      if (entered.add(node)) {
        for (Triple part : parts) {
          if (entered.contains(part.object()) && !sizes.containsKey(part.object())) {
            throw new InputException(
                input.line(part.line()),
                "this expression or list contains itself",
                "End the list with rdf:nil, or give the expression a name and use that.");
          }
          open.push(part.object());
        }
      } else {
        long size = 1 + parts.stream().mapToLong(p -> sizes.getOrDefault(p.object(), 0L)).sum();
        if (size > largest) {
          throw new InputException(
              input.line(parts.get(0).line()),
              "written out, this expression has more than " + largest + " parts",
              "Give the parts that it uses several times a name of their own.");
        }
        sizes.put(node, size);
      }
    }
  }

  private static boolean nests(Triple triple) {
    return triple.predicate().equals(Triple.RDF + "rest")
        || (Triple.isBlank(triple.object())
            && (triple.predicate().equals(Triple.RDF + "first")
                || (triple.builds() && !triple.predicate().startsWith(Triple.RDFS))));
  }

  /** Returns the triples that give a node a second definition. Only one of the two is read. */
  public static List<Triple> redefinitions(TripleGraph graph) {
    Map<String, String> roles = new HashMap<>();
    Map<List<String>, Triple> firsts = new HashMap<>();
    List<Triple> again = new ArrayList<>();
    for (Triple triple : graph.standard()) {
      String role = roles.computeIfAbsent(triple.predicate(), BlankNodes::role);
      if (!role.isEmpty() && Triple.isBlank(triple.subject())) {
        Triple first = firsts.putIfAbsent(List.of(triple.subject(), role), triple);
        if (first != null && !first.saysTheSameAs(triple)) {
          again.add(triple);
        }
      }
    }
    return again;
  }

  /** Returns what a node may have only one of, or "". */
  private static String role(String predicate) {
    if (CONDITION.matcher(predicate).matches() || CONNECTIVE.matcher(predicate).matches()) {
      return "definition";
    }
    return SINGLE.contains(predicate) ? predicate : "";
  }
}
