package dev.inquest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QPartitionTest {
  private static final List<Diagnosis> DIAGNOSES =
      IntStream.range(0, 4).mapToObj(i -> new Diagnosis(IndexSet.of(i), (i + 1) / 10.0)).toList();

  @Test
  void whatPredictsNeitherAnswerIsNeutral() {
    QPartition partition = new QPartition(DIAGNOSES, IndexSet.of(0), IndexSet.EMPTY);
    assertThat(partition.neutral()).isEqualTo(IndexSet.of(1, 2, 3));
    assertThat(partition.neutralProbability()).isCloseTo(0.9, within(1e-12));
    assertThat(partition.discriminates()).isFalse();
  }

  @Test
  void movingGivesTheSameAsStartingThere() {
    QPartition moved = QPartition.canonical(DIAGNOSES, IndexSet.of(0)).moving(3).moving(1);
    QPartition direct = QPartition.canonical(DIAGNOSES, IndexSet.of(0, 1, 3));
    assertThat(moved).isEqualTo(direct).hasSameHashCodeAs(direct);
    assertThat(moved.positiveCount()).isEqualTo(3);
    assertThat(moved.neutral()).isEqualTo(IndexSet.EMPTY);
    assertThat(moved.negativeProbability()).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void theSidesCannotOverlap() {
    assertThatThrownBy(() -> new QPartition(DIAGNOSES, IndexSet.of(0), IndexSet.of(0, 1)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
