package dev.inquest.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of sentences that the repaired model is held against.
 *
 * @param scenario the scenario that a possible test case belongs to, or that a negative one is
 *     about; null for a test case about the model alone
 */
public record TestCase<S>(Kind kind, List<Sentence<S>> sentences, @Nullable String scenario) {
  /** What a test case demands. */
  public enum Kind {
    /** All its sentences hold. */
    POSITIVE,
    /** Not all its sentences follow. */
    NEGATIVE,
    /** Its sentences, with the others of its scenario, can be added to the model. */
    POSSIBLE
  }

  public TestCase {
    sentences = List.copyOf(sentences);
    if (kind == Kind.NEGATIVE && sentences.isEmpty()) {
      throw new IllegalArgumentException("a negative test case needs a sentence");
    }
    if ("".equals(scenario)) {
      throw new IllegalArgumentException("a scenario needs a name");
    }
    if (kind == (scenario == null ? Kind.POSSIBLE : Kind.POSITIVE)) {
      throw new IllegalArgumentException(
          "a possible test case has a scenario, a positive one none");
    }
  }

  public static <S> TestCase<S> positive(List<Sentence<S>> sentences) {
    return new TestCase<>(Kind.POSITIVE, sentences, null);
  }

  public static <S> TestCase<S> negative(List<Sentence<S>> sentences) {
    return new TestCase<>(Kind.NEGATIVE, sentences, null);
  }

  /** Starts the named scenario, or extends it. One observation of a device is a scenario. */
  public static <S> TestCase<S> possible(String scenario, List<Sentence<S>> sentences) {
    return new TestCase<>(Kind.POSSIBLE, sentences, scenario);
  }
}
