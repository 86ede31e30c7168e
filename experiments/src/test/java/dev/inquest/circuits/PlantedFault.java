package dev.inquest.circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Gates stuck at the wrong value in one state of a circuit, so that the outputs show it.
 *
 * @param observation the inputs and outputs, as a user types them
 * @param suspects how many gates explain the observation by themselves
 */
public record PlantedFault(List<String> gates, String observation, long suspects) {
  /** Draws faults until no smaller part of them explains what the outputs read. */
  public static PlantedFault in(String bench, int faults, long seed) {
    Simulator circuit = new Simulator(bench);
    List<String> all = new ArrayList<>(circuit.gates.keySet());
    Random random = new Random(seed);
    while (true) {
      Collections.shuffle(all, random);
      List<String> gates = List.copyOf(all.subList(0, faults));
      Map<String, Boolean> inputs = circuit.randomInputs(random);
      Map<String, Boolean> healthy = circuit.run(inputs, Map.of());
      Map<String, Boolean> stuck =
          gates.stream().collect(Collectors.toMap(gate -> gate, gate -> !healthy.get(gate)));
      String seen = circuit.observation(circuit.run(inputs, stuck));
      if (gates.stream().noneMatch(gate -> explain(circuit, inputs, but(gates, gate), seen))) {
        long suspects =
            all.stream().filter(gate -> explain(circuit, inputs, List.of(gate), seen)).count();
        return new PlantedFault(gates, seen, suspects);
      }
    }
  }

  private static List<String> but(List<String> gates, String spared) {
    return gates.stream().filter(gate -> !gate.equals(spared)).toList();
  }

  private static boolean explain(
      Simulator circuit, Map<String, Boolean> inputs, List<String> broken, String seen) {
    for (int values = 0; values < 1 << broken.size(); values++) {
      int bits = values;
      Map<String, Boolean> stuck =
          broken.stream()
              .collect(Collectors.toMap(g -> g, g -> (bits >> broken.indexOf(g) & 1) == 1));
      if (circuit.observation(circuit.run(inputs, stuck)).equals(seen)) {
        return true;
      }
    }
    return false;
  }
}
