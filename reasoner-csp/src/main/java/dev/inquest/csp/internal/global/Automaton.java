package dev.inquest.csp.internal.global;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
    implements GlobalRelation {
  private static final int WIDEST_SPELLED = 256;
  private static final int MOST_STEPS = 2_000_000;
  private static final int MOST_STATES = 50_000;

  /** The steps at one operand, and how many states they lead to. */
  private record Layer(IntVar letter, List<int[]> steps, int states) {}

  @Override
  public boolean holds(int[] values) {
    List<String> states = List.of(start);
    for (int value : values) {
      states = next(states, value);
    }
    return !Collections.disjoint(states, accepting);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    Map<List<String>, Integer> layer = Map.of(List.of(start), 0);
    List<Layer> layers = new ArrayList<>();
    int[] alphabet =
        moves.values().stream()
            .flatMap(m -> m.keySet().stream())
            .distinct()
            .mapToInt(v -> v)
            .sorted()
            .toArray();
    long size = 0;
    for (IntVar operand : x) {
      boolean wide = operand.getUB() - operand.getLB() > WIDEST_SPELLED;
      IntVar letter = wide ? position(gates, operand, alphabet) : operand;
      size += (long) layer.size() * letter.getDomainSize();
      checkSize(size, layer.size());
      Map<List<String>, Integer> following = new LinkedHashMap<>();
      List<int[]> steps = new ArrayList<>();
      layer.forEach(
          (states, from) -> {
            for (int v = letter.getLB(); v <= letter.getUB(); v = letter.nextValue(v)) {
              List<String> next =
                  !wide
                      ? next(states, v)
                      : v < alphabet.length ? next(states, alphabet[v]) : List.of();
              steps.add(
                  new int[] {from, v, following.computeIfAbsent(next, s -> following.size())});
            }
            checkSize(0, following.size());
          });
      layers.add(new Layer(letter, steps, following.size()));
      layer = following;
    }
    // Only now, as the tables of an automaton that is refused would take seconds to build.
    IntVar state = gates.number(0, 0);
    for (Layer next : layers) {
      IntVar after = gates.number(0, next.states() - 1);
      new Extension(next.steps().toArray(int[][]::new), true)
          .post(gates, new IntVar[] {state, next.letter(), after});
      state = after;
    }
    int[] accepted =
        layer.entrySet().stream()
            .filter(e -> !Collections.disjoint(e.getKey(), accepting))
            .mapToInt(Map.Entry::getValue)
            .toArray();
    return accepted.length == 0 ? gates.any() : gates.model().member(state, accepted).reify();
  }

  /** Returns where the operand's value stands in the alphabet, or the alphabet's length. */
  private static IntVar position(Decomposition gates, IntVar operand, int[] alphabet) {
    IntVar position = gates.number(0, alphabet.length);
    for (int i = 0; i < alphabet.length; i++) {
      gates.model().arithm(operand, "=", alphabet[i]).reifyWith(gates.is(position, "=", i));
    }
    return position;
  }

  private static void checkSize(long steps, int states) {
    if (steps > MOST_STEPS || states > MOST_STATES) {
      throw new InputException(
          "an automaton unrolls to more than "
              + MOST_STEPS
              + " steps, or "
              + MOST_STATES
              + " states at one place",
          "Make it deterministic and smaller, or give it fewer variables.");
    }
  }

  /** A sorted list, because the hash codes of sets of similar names collide. */
  private List<String> next(List<String> states, int value) {
    Set<String> next = new TreeSet<>();
    states.forEach(
        state -> next.addAll(moves.getOrDefault(state, Map.of()).getOrDefault(value, Set.of())));
    return List.copyOf(next);
  }
}
