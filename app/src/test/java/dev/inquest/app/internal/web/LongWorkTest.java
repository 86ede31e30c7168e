package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Progress, cancellation and failures, with a reasoner that the test holds up. */
public class LongWorkTest {
  private static volatile Consumer<Cancellation> beforeEachCall = cancellation -> {};

  /** The propositional reasoner, with a hook. */
  public static final class Held implements ReasonerProvider<Object> {
    @Override
    public String name() {
      return "held";
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    @SuppressWarnings("unchecked")
    public Reasoner<Object> open(SentenceTable<Object> sentences, Cancellation cancellation) {
      Reasoner<Object> real =
          Plugins.installed().named(ReasonerProvider.class, "sat4j").open(sentences, cancellation);
      return new Reasoner<>() {
        @Override
        public Verdict violates(IndexSet kept) {
          beforeEachCall.accept(cancellation);
          return real.violates(kept);
        }

        @Override
        public Verdict entails(IndexSet kept, int goal) {
          beforeEachCall.accept(cancellation);
          return real.entails(kept, goal);
        }
      };
    }
  }

  @TempDir Path folder;

  private Served serve(String... more) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(ReasonerProvider.class.getName()), Held.class.getName());
    return Served.start(
        folder,
        Stream.concat(
                Stream.of("cases/paper.dpi", "--plugin=" + folder, "--reasoner=held"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static void hold() {
    beforeEachCall =
        cancellation -> {
          while (true) {
            cancellation.check();
            LockSupport.parkNanos(1_000_000);
          }
        };
  }

  @AfterEach
  void release() {
    beforeEachCall = cancellation -> {};
  }

  @Test
  void workIsShownCancelledAndResumed() throws IOException {
    hold();
    try (Served served = serve()) {
      Client client = new Client(served);
      assertThat(client.state().at("/work/urgent").asBoolean()).isTrue();
      JsonNode stopped = client.post("cancel", Map.of()).json();
      assertThat(stopped.has("work")).isFalse();
      assertThat(stopped.at("/inquiry/step").asText()).isEqualTo("undecided");
      release();
      client.post("resume", Map.of());
      assertThat(client.step().get("step").asText()).isEqualTo("ask");
    }
  }

  @Test
  void aTimeOutIsUndecided() throws IOException {
    hold();
    try (Served served = serve("--timeout", "0.1")) {
      assertThat(new Client(served).step().get("message").asText())
          .contains("--timeout allows more.", "no control for --timeout");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "no"})
  void theNextStepNeedsNoReasoner(String answer) throws IOException {
    try (Served served = serve()) {
      Client client = new Client(served);
      client.settled();
      hold();
      client.edit("answer", "answer", answer);
      assertThat(client.step().get("step").asText()).isEqualTo("ask");
      // An answer also gets through while the work on the side hangs.
      assertThat(client.edit("answer", "answer", "skip").status()).isEqualTo(200);
    }
  }

  @Test
  void aFullMemoryGivesAdviceAndKeepsTheAnswers() throws IOException {
    try (Served served = serve()) {
      Client client = new Client(served);
      client.settled();
      beforeEachCall =
          cancellation -> {
            throw new OutOfMemoryError();
          };
      client.edit("volunteer", "kind", "negative", "text", "A & B & X");
      assertThat(client.step().get("message").asText()).contains("-Xmx");
      release();
      client.post("resume", Map.of());
      JsonNode again = client.step();
      assertThat(again.get("step").asText()).isEqualTo("ask");
      assertThat(again.get("answers")).hasSize(1);
    }
  }
}
