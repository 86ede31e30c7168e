package dev.inquest.sat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.input.Loader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Small circuits with several partial observations, against trying every value. */
class RandomCircuitTest {
  private static final Path FILE = Path.of("random.bench");
  private static final List<String> TYPES =
      List.of("and", "nand", "or", "nor", "xor", "xnor", "not", "buff");
  private static final int INPUTS = 3;

  @Property(tries = 200, seed = "5")
  void diagnosesAreThoseOfBruteForceAndEachRepairs(@ForAll long seed) {
    Random random = new Random(seed);
    String bench = circuit(random);
    Simulator circuit = new Simulator(bench);
    List<String> gates = List.copyOf(circuit.gates.keySet());
    List<Map<String, Boolean>> observations = new ArrayList<>();
    Loader loader = new Loader();
    for (int i = random.nextInt(3); i >= 0; i--) {
      Map<String, Boolean> seen = new TreeMap<>();
      for (int wire = 0; wire < INPUTS + gates.size(); wire++) {
        if (wire == 0 || random.nextInt(10) < (wire < INPUTS ? 9 : 4)) {
          seen.put(String.valueOf(wire), random.nextBoolean());
        }
      }
      observations.add(seen);
      loader = loader.withOption("observe", seen.toString().replaceAll("[{}]", ""));
    }
    List<Integer> minimal = new ArrayList<>();
    for (int set = 0; set < 1 << gates.size(); set++) {
      int broken = set;
      if (minimal.stream().noneMatch(smaller -> (smaller & ~broken) == 0)
          && observations.stream().allMatch(seen -> explains(circuit, gates, broken, seen))) {
        minimal.add(broken);
      }
    }
    minimal.remove(Integer.valueOf(0));

    Document<?> document = load(loader, bench.getBytes(StandardCharsets.UTF_8));
    List<IndexSet> found = diagnoses(document);
    assertThat(found.stream().map(set -> set.stream().map(i -> 1 << i).sum()))
        .containsExactlyInAnyOrderElementsOf(minimal);
    for (IndexSet set : found) {
      Set<String> ids = set.stream().mapToObj(gates::get).collect(Collectors.toSet());
      Document<?> repaired = load(loader, document.rewrite(ids, List.of(), FILE));
      assertThat(repaired.dpi().knowledge()).hasSize(gates.size() - set.size());
      assertThat(diagnoses(repaired)).isEmpty();
    }
  }

  private static Document<?> load(Loader loader, byte[] content) {
    return loader.withOpener(Opener.files().with(FILE, content)).load(FILE);
  }

  private static List<IndexSet> diagnoses(Document<?> document) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(document.dpi())) {
      Listing<Diagnosis> all = diagnoser.diagnoses(Diagnoser.ALL);
      if (!all.complete()) {
        // Observations that test no gate leave it undecided, though they fit.
        assertThat(all.undecided().orElseThrow()).startsWith("Nothing was observed");
        assertThat(diagnoser.isDiagnosis(IndexSet.EMPTY)).isTrue();
      }
      return all.items().stream().map(Diagnosis::sentences).toList();
    }
  }

  private static String circuit(Random random) {
    StringBuilder bench = new StringBuilder("INPUT(0)\nINPUT(1)\nINPUT(2)\n");
    int wires = INPUTS + 2 + random.nextInt(6);
    for (int wire = INPUTS; wire < wires; wire++) {
      int type = random.nextInt(TYPES.size());
      String inputs =
          random
              .ints(type >= TYPES.indexOf("not") ? 1 : 1 + random.nextInt(4), 0, wire)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(", "));
      bench.append(wire + " = " + TYPES.get(type) + "(" + inputs + ")\n");
    }
    return bench.toString();
  }

  private static boolean explains(
      Simulator circuit, List<String> gates, int broken, Map<String, Boolean> seen) {
    List<String> free = new ArrayList<>(circuit.inputs);
    IntStream.range(0, gates.size())
        .filter(i -> (broken >> i & 1) == 1)
        .forEach(i -> free.add(gates.get(i)));
    for (int bits = 0; bits < 1 << free.size(); bits++) {
      Map<String, Boolean> given = new HashMap<>();
      for (int i = 0; i < free.size(); i++) {
        given.put(free.get(i), (bits >> i & 1) == 1);
      }
      if (circuit.run(given, Map.of()).entrySet().containsAll(seen.entrySet())) {
        return true;
      }
    }
    return false;
  }
}
