package dev.inquest.csp.internal.global;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The operands spell a word of a finite automaton, which may be non-deterministic. It is unrolled
 * into one deterministic table for each operand, so its negation propagates as well as it does.
 *
 * @param moves the next states, by state and value
 */
public record Automaton(
    String start, Set<String> accepting, Map<String, Map<Integer, Set<String>>> moves)
    implements Relation {
  @Override
  public boolean holds(int[] values) {
    Set<String> states = Set.of(start);
    for (int value : values) {
      states = next(states, value);
    }
    return !Collections.disjoint(states, accepting);
  }

  @Override
  public BoolVar truth(Gates gates, IntVar[] x) {
    Map<Set<String>, Integer> layer = Map.of(Set.of(start), 0);
    IntVar state = gates.number(0, 0);
    for (IntVar letter : x) {
      Map<Set<String>, Integer> following = new LinkedHashMap<>();
      Tuples steps = new Tuples(true);
      layer.forEach(
          (states, from) -> {
            for (int value = letter.getLB();
                value <= letter.getUB();
                value = letter.nextValue(value)) {
              steps.add(
                  from,
                  value,
                  following.computeIfAbsent(next(states, value), s -> following.size()));
            }
          });
      IntVar after = gates.number(0, following.size() - 1);
      gates.model().table(new IntVar[] {state, letter, after}, steps, "CT+").post();
      state = after;
      layer = following;
    }
    int[] accepted =
        layer.entrySet().stream()
            .filter(e -> !Collections.disjoint(e.getKey(), accepting))
            .mapToInt(Map.Entry::getValue)
            .toArray();
    return accepted.length == 0 ? gates.any() : gates.model().member(state, accepted).reify();
  }

  private Set<String> next(Set<String> states, int value) {
    Set<String> next = new HashSet<>();
    states.forEach(
        state -> next.addAll(moves.getOrDefault(state, Map.of()).getOrDefault(value, Set.of())));
    return next;
  }
}
