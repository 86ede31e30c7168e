package dev.inquest.benchmarks.corpus;

import dev.inquest.sat.Simulator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Gates stuck at the wrong value in one state of a circuit, so that the outputs show each. */
public final class PlantedFault {
  private final Simulator circuit;
  private final Map<String, Boolean> inputs;
  private final List<String> gates;
  private final Map<String, Boolean> healthy;
  private final String observation;
  private long suspects;

  private PlantedFault(Simulator circuit, Map<String, Boolean> inputs, List<String> gates) {
    this.circuit = circuit;
    this.inputs = inputs;
    this.gates = gates;
    healthy = circuit.run(inputs, Map.of());
    observation = seenWith(gates, -1);
  }

  /** Draws faults until no smaller part of them explains what the outputs read. */
  public static PlantedFault in(String bench, int faults, long seed) {
    Simulator circuit = new Simulator(bench);
    List<String> all = List.copyOf(circuit.gates.keySet());
    Random random = new Random(seed);
    while (true) {
      List<String> gates =
          random.ints(0, all.size()).distinct().limit(faults).mapToObj(all::get).toList();
      PlantedFault fault = new PlantedFault(circuit, circuit.randomInputs(random), gates);
      if (fault.isMinimal()) {
        return fault;
      }
    }
  }

  public List<String> gates() {
    return gates;
  }

  /** Returns the inputs and outputs, as a user types them. */
  public String observation() {
    return observation;
  }

  /** Returns how many gates explain the observation by themselves. It simulates each. */
  public long suspects() {
    if (suspects == 0) {
      suspects =
          circuit.gates.keySet().stream()
              .filter(gate -> seenWith(List.of(gate), 1).equals(observation))
              .count();
    }
    return suspects;
  }

  private boolean isMinimal() {
    for (String spared : gates) {
      List<String> rest = gates.stream().filter(gate -> !gate.equals(spared)).toList();
      for (int flips = (1 << rest.size()) - 1; flips >= 0; flips--) {
        if (seenWith(rest, flips).equals(observation)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Sticks each gate at its healthy value, or at the other where its bit is set. */
  private String seenWith(List<String> broken, int flips) {
    Map<String, Boolean> stuck = new HashMap<>();
    for (int i = 0; i < broken.size(); i++) {
      stuck.put(broken.get(i), healthy.get(broken.get(i)) ^ (((flips >> i) & 1) == 1));
    }
    return circuit.observation(circuit.run(inputs, stuck));
  }
}
