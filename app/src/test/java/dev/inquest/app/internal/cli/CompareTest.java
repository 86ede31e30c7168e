package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code compare}. */
public class CompareTest {
  /** A researcher's measure, which likes every question as well as any other. */
  public static final class Flat implements QuerySelectionMeasure {
    @Override
    public String name() {
      return "flat";
    }

    @Override
    public double value(QPartition partition) {
      return 1;
    }
  }

  @TempDir Path folder;

  private Run compare(String output, String words, String... more) {
    return Run.of(
        Stream.of(
                Stream.of("compare", "--output", folder.resolve(output).toString()),
                Stream.of(words.split(" ")),
                Stream.of(more))
            .flatMap(Function.identity())
            .toArray(String[]::new));
  }

  @Test
  void writesResultsAReportAndASummary() throws IOException {
    Run run = compare("out", "cases/paper.dpi cases/masked.ofn --runs 2");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).containsPattern("rio +axioms +\\S+ +input +whole +4/4 +4 ");
    assertThat(run.err()).contains("12 of 12 inquiries");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv"))).hasSize(13);
    assertThat(folder.resolve("out/report.html")).content().contains("<svg", "masked.ofn");
  }

  @Test
  void usersWhoErrAreCompared() {
    String words = "cases/paper.dpi --questions default --user-unsure 0,1 --runs 2";
    assertThat(compare("out", words).out())
        .containsPattern("0/0/0 +0 +2 +0 +0 ")
        .containsPattern("0/0/1 +0 +0 +0 +2 ");
    assertThat(compare("out", words, "--json").json().get("summary").findValuesAsText("notSure"))
        .containsExactly("0", "2");
    assertThat(folder.resolve("out/report.html")).content().contains("How often it ends right");
  }

  @Test
  void aCircuitIsProbed() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("chain.bench"),
            "INPUT(a)\nOUTPUT(d)\nb = NOT(a)\nc = NOT(b)\nd = NOT(c)\n");
    JsonNode line =
        compare("out", "--json --observe", "a=1 d=1", circuit.toString()).json().at("/summary/0");
    assertThat(line.get("questionMode").asText()).isEqualTo("probes");
    assertThat(line.get("atTarget").asInt()).isEqualTo(10);
  }

  @Test
  void aPluginsMeasureTakesPart() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(QuerySelectionMeasure.class.getName()), Flat.class.getName());
    JsonNode json =
        compare("out", "cases/paper.dpi --measures ent,flat --json", "--plugin=" + folder).json();
    assertThat(json.get("summary").findValuesAsText("measure")).containsExactly("ent", "flat");
    assertThat(json.get("summary").findValuesAsText("atTarget")).containsExactly("10", "10");
    assertThat(folder.resolve("out/report.html")).content().contains("flat");
  }

  @Test
  void shardsAreMerged() {
    compare("1", "cases/paper.dpi --shard 1/2");
    compare("2", "cases/paper.dpi --shard 2/2");
    String[] shards = {folder.resolve("1").toString(), folder.resolve("2").toString()};
    assertThat(compare("all", "--runs 3 --merge", shards).err()).contains("--runs does not apply");
    assertThat(compare("all", "--json --merge", shards).json().get("summary"))
        .hasSize(3)
        .isEqualTo(compare("whole", "cases/paper.dpi --json").json().get("summary"));
  }

  @Test
  void ctrlCLeavesItIncomplete() {
    Run run = Run.with("", () -> true, "compare", "cases/paper.dpi", "--output", folder.toString());
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("Incomplete: stopped after 0 of 30");
  }

  @ParameterizedTest
  @CsvSource({
    "absent.dpi --measures entt, unknown measure 'entt'",
    "absent.dpi, absent.dpi",
    "cases/paper.dpi, given twice",
    "--prior-kinds flat, misleading",
    "--users lazy, pointing",
    "--shard 0/2, from 1 to N",
    "--shard 2, like 2/8",
    "--slips 0.5, outside [0",
    "--user-misbeliefs 10, from 0 to 1",
    "--user-unsure NaN, from 0 to 1",
    "--runs 0, 0 runs",
    "--threads 0, 0 threads",
    "--timeout NaN, not above 0",
    "--leading 0, 0 diagnoses",
    "cases/healthy.dpi, healthy.dpi: no fault shows"
  })
  void badInputStartsNoRun(String words, String message) {
    Run run = compare("out", "cases/paper.dpi " + words);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theTimeLeftCountsOnlyThisStartsWork() {
    StringWriter err = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (StudyProgress progress = new StudyProgress(new PrintWriter(err), false, now::get)) {
      progress.progress(50, 100);
      now.set(TimeUnit.SECONDS.toNanos(20));
      progress.progress(60, 100);
      progress.progress(61, 100);
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "50 of 100 inquiries, from an earlier start", "60 of 100 inquiries, about 80 s left");
  }
}
