package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Probe;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user said, as a plain value that can be stored and given to {@link
 * Inquiry#add} later.
 *
 * @param asked the sentences of the question; none for a volunteered test case
 * @param scenario the scenario of a probe; else null
 * @param tests what it adds to the problem
 */
public record Answer<S>(
    Kind kind, List<Sentence<S>> asked, @Nullable String scenario, List<TestCase<S>> tests) {
  /** What was said. */
  public enum Kind {
    /** All the sentences are true, or the probe reads 1. */
    YES,
    /** Not all the sentences are true, or the probe reads 0. */
    NO,
    /** Some of the sentences were judged one by one. */
    JUDGED,
    /** The user cannot tell. */
    SKIPPED,
    /** Test cases that nobody asked for. */
    VOLUNTEERED
  }

  public Answer {
    asked = List.copyOf(asked);
    tests = List.copyOf(tests);
    if (asked.isEmpty() != (kind == Kind.VOLUNTEERED)
        || tests.isEmpty() != (kind == Kind.SKIPPED)) {
      throw new IllegalArgumentException(
          "a volunteered answer, and no other, has no question; a skipped one has no test case");
    }
  }

  /** Answers a question as a whole. */
  public static <S> Answer<S> of(Query<S> query, boolean yes) {
    Query.Measurement<S> measurement = query.measurement();
    TestCase<S> test;
    if (measurement != null) {
      Probe<S> probe = measurement.probe();
      test = TestCase.possible(measurement.scenario(), List.of(yes ? probe.high() : probe.low()));
    } else {
      test = yes ? TestCase.positive(query.sentences()) : TestCase.negative(query.sentences());
    }
    return new Answer<>(
        yes ? Kind.YES : Kind.NO, query.sentences(), scenario(query), List.of(test));
  }

  /** Judges some sentences of a question, by their positions in it, and leaves the rest open. */
  public static <S> Answer<S> judging(Query<S> query, IndexSet right, IndexSet wrong) {
    List<Sentence<S>> asked = query.sentences();
    if (right.intersects(wrong)
        || !IndexSet.range(0, asked.size()).containsAll(right.union(wrong))) {
      throw new IllegalArgumentException("each sentence of the question is judged once at most");
    }
    if (right.isEmpty() && wrong.isEmpty()) {
      return skipping(query);
    }
    if (right.size() == asked.size() || asked.size() == 1) {
      return of(query, wrong.isEmpty());
    }
    List<TestCase<S>> tests = new ArrayList<>();
    if (!right.isEmpty()) {
      tests.add(TestCase.positive(right.stream().mapToObj(asked::get).toList()));
    }
    wrong.stream().forEach(i -> tests.add(TestCase.negative(List.of(asked.get(i)))));
    return new Answer<>(Kind.JUDGED, asked, null, tests);
  }

  /**
   * Says that the rule that a question is about is wrong as written or, if it is about none, that
   * each of its sentences is. An instance that follows from the other rules is not denied, as that
   * would blame them too.
   *
   * @param diagnoser of the problem with the answers so far
   * @throws dev.inquest.core.UndecidedException if the work is cancelled or the reasoner cannot
   *     tell
   */
  public static <S> Answer<S> denyingAll(Query<S> query, Diagnoser<S> diagnoser) {
    List<Sentence<S>> instances = query.instances(diagnoser.dpi());
    if (instances.isEmpty()) {
      return judging(query, IndexSet.EMPTY, IndexSet.range(0, query.sentences().size()));
    }
    List<TestCase<S>> denials =
        diagnoser.deniable(instances).stream()
            .map(wrong -> TestCase.negative(List.of(wrong)))
            .toList();
    return denials.isEmpty()
        ? of(query, false)
        : new Answer<>(Kind.JUDGED, instances, null, denials);
  }

  /** Passes over a question, which is not asked again. */
  public static <S> Answer<S> skipping(Query<S> query) {
    return new Answer<>(Kind.SKIPPED, query.sentences(), scenario(query), List.of());
  }

  /**
   * Says yes to a sentence that was not asked. Unlike a volunteered test case, it may be a slip.
   */
  public static <S> Answer<S> confirming(Sentence<S> sentence) {
    List<Sentence<S>> one = List.of(sentence);
    return new Answer<>(Kind.YES, one, null, List.of(TestCase.positive(one)));
  }

  /** Adds a test case that nobody asked for. */
  public static <S> Answer<S> volunteering(TestCase<S> test) {
    return new Answer<>(Kind.VOLUNTEERED, List.of(), null, List.of(test));
  }

  private static @Nullable String scenario(Query<?> query) {
    Query.Measurement<?> measurement = query.measurement();
    return measurement == null ? null : measurement.scenario();
  }
}
