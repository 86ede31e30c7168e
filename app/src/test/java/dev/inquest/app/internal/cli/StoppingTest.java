package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that heed neither the cancellation nor an interrupt. */
@Timeout(60)
public class StoppingTest {
  private static final AtomicInteger callsLeft = new AtomicInteger();
  private static final AtomicBoolean stuck = new AtomicBoolean();
  private static volatile Semaphore gate = new Semaphore(0);

  private static void step() {
    if (callsLeft.getAndDecrement() == 0) {
      Semaphore closed = gate;
      stuck.set(true);
      closed.acquireUninterruptibly();
    }
  }

  /** Hangs at one call. */
  public static final class Stubborn implements ReasonerProvider<Object> {
    @Override
    public String name() {
      return "stubborn";
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    @SuppressWarnings("unchecked")
    public Reasoner<Object> open(SentenceTable<Object> table, Cancellation ignored) {
      step();
      ReasonerProvider<Object> provider =
          Plugins.installed().named(ReasonerProvider.class, "sat4j");
      Reasoner<Object> real = provider.open(table, Cancellation.NEVER);
      return new Reasoner<>() {
        @Override
        public Verdict violates(IndexSet sentences) {
          step();
          return real.violates(sentences);
        }

        @Override
        public Verdict entails(IndexSet sentences, int goal) {
          step();
          return real.entails(sentences, goal);
        }
      };
    }
  }

  /** Hangs outside any reasoner. */
  public static final class Pondering implements QuerySelectionMeasure {
    @Override
    public String name() {
      return "pondering";
    }

    @Override
    public double value(QPartition partition) {
      step();
      return 0;
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(ReasonerProvider.class.getName()), Stubborn.class.getName());
    Files.writeString(
        services.resolve(QuerySelectionMeasure.class.getName()), Pondering.class.getName());
  }

  @AfterEach
  void release() {
    gate.release();
    gate = new Semaphore(0);
  }

  /** Presses Ctrl-C as soon as a plug-in hangs. */
  private Run hangingAt(int call, String command, String... more) {
    return hangingAt(call, Stream.concat(Stream.of(command, "--json"), Stream.of(more)).toList());
  }

  private Run hangingAt(int call, List<String> args) {
    release();
    callsLeft.set(call);
    stuck.set(false);
    return Run.with(
        "",
        stuck::get,
        Stream.concat(args.stream(), Stream.of("cases/paper.dpi", "--plugin=" + folder))
            .toArray(String[]::new));
  }

  @Test
  void whatWasFoundIsPrintedAndTrue() {
    List<String> all = Run.of("diagnose", "cases/paper.dpi", "--json").diagnoses();
    int most = 0;
    for (int call = 0; ; call += 3) {
      Run run = hangingAt(call, "diagnose", "--reasoner=stubborn");
      if (!stuck.get()) {
        assertThat(run.diagnoses()).isEqualTo(all);
        break;
      }
      assertThat(run.exit()).isEqualTo(4);
      assertThat(run.json().get("complete").asBoolean()).isFalse();
      assertThat(all).containsAll(run.diagnoses());
      most = Math.max(most, run.diagnoses().size());
    }
    assertThat(most).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "conflicts", "query", "debug", "simulate"})
  void everyCommandStops(String command) {
    Run run = hangingAt(1, command, "--reasoner=stubborn");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().get("status").asText()).isEqualTo("undecided");
  }

  @ParameterizedTest
  @CsvSource({"check, /symptoms/0/explanation", "conflicts, /unfinishedConflict"})
  void aConflictThatIsNotYetMinimalIsShownAndMarked(String command, String field) {
    List<String> minimal =
        Run.sets(Run.of("conflicts", "cases/paper.dpi", "--json").json().get("conflicts"));
    int marked = 0;
    for (int call = 0; ; call += 4) {
      JsonNode json = hangingAt(call, command, "--reasoner=stubborn").json();
      if (!stuck.get()) {
        assertThat(json.toString()).doesNotContain("unfinishedConflict", "\"minimal\"");
        break;
      }
      assertThat(minimal).containsAll(Run.sets(json.path("conflicts")));
      if (json.has("unfinishedConflict") || !json.at("/symptoms/0/minimal").asBoolean(true)) {
        List<String> ids = List.of(Run.ids(json.at(field)).split(","));
        assertThat(minimal).anyMatch(conflict -> ids.containsAll(List.of(conflict.split(","))));
        if (marked++ == 0) {
          for (String format : List.of("--markdown", "--seed=0")) {
            assertThat(hangingAt(call, List.of(command, format, "--reasoner=stubborn")).out())
                .contains("Not yet minimal");
          }
        }
      }
    }
    assertThat(marked).isPositive();
  }

  @Test
  void aRepairThatIsStoppedWritesNothing() {
    Path output = folder.resolve("r.dpi");
    int call = 0;
    while (hangingAt(call, "repair", "--reasoner=stubborn", "--remove=2,3", "--output=" + output)
            .exit()
        == 4) {
      assertThat(output).doesNotExist();
      call++;
    }
    assertThat(call).isGreaterThan(3);
    assertThat(output).exists();
  }

  @Test
  void theTimeOutStopsItToo() {
    callsLeft.set(1);
    Run run =
        Run.of(
            "check",
            "cases/paper.dpi",
            "--plugin=" + folder,
            "--reasoner=stubborn",
            "--timeout=0.5");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("--timeout");
  }

  @Test
  void anyOtherPluginIsGivenUp() {
    assertThat(hangingAt(0, "query", "--measure=pondering").exit()).isEqualTo(4);
    assertThat(stuck).isTrue();
  }
}
