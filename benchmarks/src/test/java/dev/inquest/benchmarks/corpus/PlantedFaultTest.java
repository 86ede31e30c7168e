package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.sat.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sticks a gate at 0 or 1, and answers each probe from a simulation. */
class PlantedFaultTest {
  private static final int FAULTS = 20;

  @ParameterizedTest
  @ValueSource(strings = {"c17", "c432"})
  void probingEndsAtThePlantedGate(String name) throws IOException {
    Path file = CircuitCorpus.file("iscas85/" + name + ".bench");
    Simulator circuit = new Simulator(Files.readString(file));
    List<String> gates = List.copyOf(circuit.gates.keySet());
    Random random = new Random(85);
    double probes = 0;
    double allowed = 0;
    for (int planted = 0; planted < FAULTS; ) {
      String gate = gates.get(random.nextInt(gates.size()));
      Map<String, Boolean> inputs = circuit.randomInputs(random);
      Map<String, Boolean> healthy = circuit.run(inputs, Map.of());
      Map<String, Boolean> state = circuit.run(inputs, Map.of(gate, !healthy.get(gate)));
      String seen = circuit.observation(state);
      if (!seen.equals(circuit.observation(healthy))) {
        planted++;
        probes += probe(new Loader().withOption("observe", seen).load(file).dpi(), state, gate);
        long suspects =
            gates.stream()
                .map(other -> circuit.run(inputs, Map.of(other, !healthy.get(other))))
                .filter(
                    other ->
                        circuit.outputs.stream().allMatch(o -> other.get(o).equals(state.get(o))))
                .count();
        allowed += Math.log((double) suspects) / Math.log(2) + 3;
      }
    }
    assertThat(probes / FAULTS).as("probes for one fault").isLessThanOrEqualTo(allowed / FAULTS);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"c499", "c880", "c1355", "c1908", "c2670", "c3540", "c5315", "c7552"})
  void alsoInTheLargerCircuits(String name) throws IOException {
    probingEndsAtThePlantedGate(name);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "multiplier",
      matches = "true",
      disabledReason = "some of its faults take very long; -Dmultiplier=true runs it")
  void alsoInTheMultiplier() throws IOException {
    probingEndsAtThePlantedGate("c6288");
  }

  private static <S> int probe(Dpi<S> dpi, Map<String, Boolean> state, String gate) {
    try (Inquiry<S> inquiry = Inquiry.start(dpi)) {
      while (inquiry.next() instanceof Step.Ask<S> ask) {
        inquiry.answer(state.get(ask.query().measurement().probe().name()));
      }
      assertThat(inquiry.next()).as(gate).isInstanceOf(Step.Done.class);
      assertThat(inquiry.next().leading().items())
          .extracting(Diagnosis::sentences)
          .containsExactly(dpi.positions(List.of(gate)));
      return inquiry.answers().size();
    }
  }
}
