package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.internal.Spelling;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A combinational circuit as a file states it. Its reader adds the parts and then checks it. */
public final class Netlist {
  /** A gate that stands in the file's text at [from, to). */
  public record Placed(Gate gate, String written, Source source, int from, int to) {}

  private static final int LOOP_SHOWN = 12;

  private final Map<String, Source> drivers = new LinkedHashMap<>();
  private final Map<String, Source> uses = new LinkedHashMap<>();
  private final Map<String, Placed> gates = new LinkedHashMap<>();
  private final Set<String> outputs = new HashSet<>();
  private final String name;
  private boolean gateDrivesOutput;

  /** Starts a circuit, whose name is empty if its file gives none. */
  public Netlist(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  public void input(String wire, Source source) {
    Source other = drivers.putIfAbsent(wire, source);
    if (other != null) {
      throw new InputException(
          source,
          "the wire '" + wire + "' is driven twice: here and on line " + other.line(),
          "Each wire is either an input or the output of one gate. Rename or remove one of them.");
    }
  }

  public void output(String wire, Source source) {
    uses.putIfAbsent(wire, source);
    outputs.add(wire);
    gateDrivesOutput |= gates.containsKey(wire);
  }

  public void gate(Placed placed) {
    input(placed.gate().output(), placed.source());
    placed.gate().inputs().forEach(wire -> uses.putIfAbsent(wire, placed.source()));
    gates.put(placed.gate().output(), placed);
    gateDrivesOutput |= outputs.contains(placed.gate().output());
  }

  /** Returns every wire, in the order of the file. */
  Set<String> wires() {
    return drivers.keySet();
  }

  Collection<Placed> gates() {
    return gates.values();
  }

  /**
   * Tells whether a wire is only set, and shows nothing. Where a repair has cut out the gates of
   * all outputs, those are still all that there is to observe.
   */
  boolean isInput(String wire) {
    return drivers.containsKey(wire)
        && !gates.containsKey(wire)
        && (!outputs.contains(wire) || gateDrivesOutput);
  }

  boolean has(Gate gate) {
    Placed placed = gates.get(gate.output());
    return placed != null && placed.gate().equals(gate);
  }

  boolean has(String written) {
    return drivers.containsKey(Normalizer.normalize(written, Normalizer.Form.NFC));
  }

  /** Returns the wire that a user means, or refuses the name. */
  String wire(String written) {
    if (!has(written)) {
      throw InputException.unknown("wire", written, wires());
    }
    return Wires.name(written);
  }

  /** Returns the wires that nothing drives, each with its first use. */
  Map<String, Source> undriven() {
    Map<String, Source> undriven = new LinkedHashMap<>(uses);
    undriven.keySet().removeIf(drivers::containsKey);
    return undriven;
  }

  /** Refuses a circuit with no wire, with a wire that nothing drives, or with a loop. */
  void check() {
    undriven()
        .forEach(
            (wire, source) -> {
              String nearest = String.join(", ", Spelling.nearest(wire, wires(), 3));
              throw new InputException(
                  source,
                  "the wire '" + wire + "' is never driven",
                  "Declare it as an input, add its gate, or check the spelling."
                      + (nearest.isEmpty() ? "" : " The nearest are: " + nearest + "."));
            });
    if (drivers.isEmpty()) {
      throw new InputException(
          "the netlist has no input and no gate", "Check that it was saved or downloaded whole.");
    }
    refuseLoop();
  }

  /** Searches depth first, without recursion, as a chain of gates can be long. */
  private void refuseLoop() {
    record Visit(Placed placed, Iterator<String> inputs) {}
    Set<String> entered = new HashSet<>();
    Set<String> cleared = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    Iterator<String> roots = gates.keySet().iterator();
    while (roots.hasNext() || !path.isEmpty()) {
      Iterator<String> next = path.isEmpty() ? roots : path.element().inputs();
      if (!next.hasNext()) {
        cleared.add(path.pop().placed().gate().output());
        continue;
      }
      String wire = next.next();
      Placed driver = gates.get(wire);
      if (driver == null || cleared.contains(wire)) {
        continue;
      }
      if (!entered.add(wire)) {
        throw loop(driver, path.stream().map(visit -> visit.placed().gate().output()).toList());
      }
      path.push(new Visit(driver, driver.gate().inputs().iterator()));
    }
  }

  private static InputException loop(Placed start, List<String> downstream) {
    String wire = start.gate().output();
    int length = downstream.indexOf(wire);
    List<String> shown = new ArrayList<>(List.of(wire));
    shown.addAll(downstream.subList(0, Math.min(length, LOOP_SHOWN)));
    shown.addAll(length > LOOP_SHOWN ? List.of("...", wire) : List.of(wire));
    return new InputException(
        start.source(),
        "the gates form a loop: " + String.join(" -> ", shown),
        "Only combinational circuits are read. Cut the loop: let one of its gates read a new"
            + " input.");
  }
}
