package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What is known of a fault is shown early, and is not lost to a stop. */
@Timeout(60)
class FirstConflictTest {
  @TempDir Path folder;

  @Test
  void aHardSecondFaultDoesNotHoldBackTheFirst() throws IOException {
    List<String> pigeons = IntStream.range(0, 20).mapToObj(i -> "p" + i).toList();
    StringBuilder text =
        new StringBuilder(
            "logic: csp\n[variables]\nx, %s in 1..19\n[knowledge]\none := x = 1\ntwo := x = 2\n"
                .formatted(String.join(", ", pigeons)));
    for (int i = 0; i < pigeons.size(); i++) {
      for (int j = 0; j < i; j++) {
        text.append("abs(p%d - p%d) > 0\n".formatted(i, j));
      }
    }
    Run run =
        Run.of("check", Files.writeString(folder.resolve("m.dpi"), text).toString(), "--json");
    assertThat(run.json().has("message")).isFalse();
    assertThat(Run.ids(run.json().at("/symptoms/0/explanation"))).isEqualTo("one,two");
  }

  @Test
  void anExplanationIsPrintedBeforeTheNextIsLookedFor() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.dpi"), "logic: propositional\n[knowledge]\na\nb\n[negative]\na\nb\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = Streams.of(InputStream.nullInputStream(), out, new ByteArrayOutputStream());
    Cancellation onceExplained = () -> out.toString(StandardCharsets.UTF_8).contains("because");
    assertThat(new Cli(streams, onceExplained).run("check", file.toString())).isEqualTo(1);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .containsOnlyOnce("The model is faulty")
        .containsOnlyOnce("because  a")
        .contains("Incomplete.");
  }

  @Test
  void aLaterSymptomOfAnEarlierFaultNamesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.dpi"),
            "logic: propositional\n[knowledge]\na\nb\n[negative]\na\nb\na | c\n");
    assertThat(Run.of("check", file.toString()).out())
        .containsOnlyOnce("because  a")
        .contains("must not: a\" also shows in:\n    This follows, but must not: a | c");
  }

  @Test
  void separateFaultsAreCountedAndSettledInTurn() {
    String file = "cases/reported/200-faults.cnf";

    assertThat(Run.of("diagnose", file).out()).contains("200 separate faults: 4^200 diagnoses.");
    assertThat(Run.answering("n\nn\nwhy\nq\n", "debug", file).out())
        .contains("2 of 200 faults settled", "one of 4 rules in a conflict", "It is inconsistent");
  }
}
