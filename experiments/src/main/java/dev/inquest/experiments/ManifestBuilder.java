package dev.inquest.experiments;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.core.internal.Sha256;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.experiments.internal.results.Manifest;
import dev.inquest.experiments.internal.results.Row;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes down all that a study's results depend on. */
final class ManifestBuilder {
  private static final String DEFAULT = "default";

  private static final String OWN_MEASURES = "dev.inquest.measures.internal";

  private ManifestBuilder() {}

  static Manifest of(StudyDesign design, long inquiries) {
    Map<String, String> entries = new TreeMap<>();
    entries.put(Manifest.FORMAT, Manifest.VERSION);
    entries.put(
        Manifest.RELEASES,
        Objects.requireNonNullElse(Study.class.getPackage().getImplementationVersion(), "unknown"));
    entries.put(Manifest.JAVA, Runtime.version().toString());
    entries.put(Manifest.SHARD, design.shard + "/" + design.shards);
    entries.put(Manifest.INQUIRIES, String.valueOf(inquiries));
    entries.put("measures", list(design.measures.stream()));
    entries.put("questions", questions(design.questions));
    entries.put("engines", list(design.engines.stream()));
    entries.put("priors", list(design.priors.stream().map(EnumWords::of)));
    entries.put("users", list(design.users.stream().map(EnumWords::of)));
    if (design.isFallible()) {
      entries.put(Manifest.SLIPS, chances(design.slips));
      entries.put("user-slips", design.userSlips.isEmpty() ? DEFAULT : chances(design.userSlips));
      entries.put("user-misbeliefs", chances(design.userMisbeliefs));
      entries.put("user-unsure", chances(design.userUnsure));
    }
    entries.put("runs", String.valueOf(design.runs));
    entries.put("seed", String.valueOf(design.seed));
    entries.put("block", String.valueOf(Block.RUNS));
    entries.put("leading", Objects.toString(design.leading, DEFAULT));
    entries.put("threshold", Objects.toString(design.threshold, DEFAULT));
    entries.put("cost", Objects.toString(design.cost, DEFAULT));
    entries.put("reasoner", Objects.toString(design.reasoner, DEFAULT));
    entries.put("conflict-finder", Objects.toString(design.conflictFinder, DEFAULT));
    entries.put("goal", design.goal.toString());
    entries.put("timeout", design.timeout == null ? "none" : seconds(design.timeout));
    for (String name : design.measures) {
      Class<?> type = design.plugins.named(QuerySelectionMeasure.class, name).getClass();
      if (!type.getPackageName().equals(OWN_MEASURES)) {
        entries.put("measure." + name + ".hash", hash(type));
      }
    }
    int number = 0;
    for (Map.Entry<String, Dpi<?>> problem : design.problems.entrySet()) {
      String key = "problem." + ++number;
      entries.put(key + ".name", problem.getKey());
      entries.put(key + ".hash", hash(problem.getValue()));
    }
    return new Manifest(entries);
  }

  private static String list(Stream<String> names) {
    return names.sorted().collect(Collectors.joining(","));
  }

  /** The bare word "default" stands for a study that names no mode, so that mode goes in quotes. */
  private static String questions(List<String> modes) {
    return modes.isEmpty()
        ? DEFAULT
        : list(modes.stream().map(mode -> mode.equals(DEFAULT) ? "'" + mode + "'" : mode));
  }

  private static String chances(List<Double> chances) {
    return list(chances.stream().map(Row::decimal));
  }

  private static String seconds(Duration limit) {
    return String.valueOf(TimeUnit.NANOSECONDS.convert(limit) / 1e9);
  }

  /** Hashes the problem as loaded, so that included files and test cases count, and paths not. */
  private static <S> String hash(Dpi<S> dpi) {
    Function<List<Sentence<S>>, String> text =
        sentences ->
            sentences.stream()
                .map(
                    s ->
                        String.join(
                            "\t",
                            s.id(),
                            dpi.syntax().id(s.formula()),
                            Double.toHexString(s.probability()),
                            Double.toHexString(s.cost())))
                .collect(Collectors.joining("\n"));
    StringJoiner all = new StringJoiner("\n\n");
    all.add(dpi.logic()).add(dpi.requirement()).add(String.valueOf(dpi.omissions().size()));
    all.add(text.apply(dpi.knowledge())).add(text.apply(dpi.background()));
    for (TestCase<S> test : dpi.tests()) {
      int scenario = test.scenario() == null ? -1 : dpi.scenarios().indexOf(test.scenario());
      all.add(test.kind().name() + scenario).add(text.apply(test.sentences()));
    }
    dpi.probes().forEach(probe -> all.add(text.apply(List.of(probe.high(), probe.low()))));
    return hash(all.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Hashes a plug-in's code, so that a study does not resume with an edited one. */
  private static String hash(Class<?> type) {
    try (InputStream code =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return code == null ? "unknown" : hash(code.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(byte[] bytes) {
    return Sha256.hex(Stream.of(bytes));
  }
}
