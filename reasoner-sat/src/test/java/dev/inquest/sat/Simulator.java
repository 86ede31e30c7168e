package dev.inquest.sat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the wires of a .bench circuit gate by gate. It shares no code with the product. */
public final class Simulator {
  public final List<String> inputs = new ArrayList<>();
  public final List<String> outputs = new ArrayList<>();

  /** For each output wire, the gate's type and then its inputs. */
  public final Map<String, List<String>> gates = new LinkedHashMap<>();

  public Simulator(String bench) {
    for (String line : bench.lines().toList()) {
      List<String> words = List.of(line.replaceAll("#.*", "").strip().split("[\\s=(),]+"));
      if (line.startsWith("INPUT")) {
        inputs.add(words.get(1));
      } else if (line.startsWith("OUTPUT")) {
        outputs.add(words.get(1));
      } else if (words.size() > 2) {
        gates.put(words.get(0), words.subList(1, words.size()));
      }
    }
  }

  public Map<String, Boolean> randomInputs(Random random) {
    Map<String, Boolean> values = new HashMap<>();
    inputs.forEach(wire -> values.put(wire, random.nextBoolean()));
    return values;
  }

  /** Returns all wires, given the inputs and the values at which some gates are stuck. */
  public Map<String, Boolean> run(Map<String, Boolean> given, Map<String, Boolean> stuck) {
    Map<String, Boolean> values = new HashMap<>(given);
    values.putAll(stuck);
    gates.keySet().forEach(wire -> value(wire, values));
    return values;
  }

  private boolean value(String wire, Map<String, Boolean> values) {
    if (!values.containsKey(wire)) {
      List<String> gate = gates.get(wire);
      int all = gate.size() - 1;
      int high = 0;
      for (String input : gate.subList(1, gate.size())) {
        high += value(input, values) ? 1 : 0;
      }
      values.put(
          wire,
          switch (gate.get(0).toLowerCase(Locale.ROOT)) {
            case "and", "buff" -> high == all;
            case "nand", "not" -> high < all;
            case "or" -> high > 0;
            case "nor" -> high == 0;
            case "xor" -> high % 2 == 1;
            case "xnor" -> high % 2 == 0;
            default -> throw new IllegalArgumentException(gate.get(0));
          });
    }
    return values.get(wire);
  }

  /** Returns the inputs and outputs, as a user types them. */
  public String observation(Map<String, Boolean> state) {
    return Stream.concat(inputs.stream(), outputs.stream())
        .map(wire -> wire + (state.get(wire) ? "=1" : "=0"))
        .collect(Collectors.joining(" "));
  }
}
