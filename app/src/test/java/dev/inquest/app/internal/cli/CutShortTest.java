package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.QPartition;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A wait that is cut short costs no answer. */
public class CutShortTest {
  private static final AtomicInteger doubts = new AtomicInteger();

  /** Gives up on the two diagnoses that keep sentence 2. */
  public static final class Doubting implements QuerySelectionMeasure {
    @Override
    public String name() {
      return "doubting";
    }

    @Override
    public double value(QPartition partition) {
      if (partition.diagnoses().size() == 2 && doubts.getAndDecrement() > 0) {
        throw new UndecidedException("Too hard.");
      }
      return 0;
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(QuerySelectionMeasure.class.getName()), Doubting.class.getName());
  }

  private Run debug(String replies) {
    return Run.answering(
        replies,
        "debug",
        "cases/paper.dpi",
        "--plugin=" + folder,
        "--measure=doubting",
        "--save=" + folder.resolve("saved.json"));
  }

  @Test
  void theInquiryGoesOnAfterARetry() {
    doubts.set(1);
    Run run = debug("positive @2\nretry\nyes\n");
    assertThat(run.out()).containsSubsequence("Too hard.", "retry", "Found the fault.");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aSavedAnswerThatCannotBeDecidedCanBeTakenBack() {
    doubts.set(Integer.MAX_VALUE);
    assertThat(debug("positive @2\n").exit()).isEqualTo(4);
    assertThat(debug("undo\n").out())
        .containsSubsequence("Too hard.", "Took back answer 1.", "yes / no");
    assertThat(debug("").out()).doesNotContain("Too hard.");
  }

  @Test
  void theTimeToStartCountsOnce() {
    Deadline deadline = new Deadline(Cancellation.NEVER, 600, () -> Duration.ofMinutes(10));
    assertThat(deadline.requested()).isTrue();
    deadline.restart();
    assertThat(deadline.requested()).isFalse();
  }
}
