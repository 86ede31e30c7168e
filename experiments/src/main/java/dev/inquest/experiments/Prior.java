package dev.inquest.experiments;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** What a simulated inquiry is told about where the fault lies. */
public enum Prior {
  /** The fault probabilities of the input. */
  INPUT,
  /** The same for every suspect. */
  EQUAL,
  /** Skewed, and higher on the target's sentences. */
  FITTING,
  /** Skewed, and lower on the target's sentences. */
  MISLEADING;

  /**
   * Returns the problem with these priors. Skewed ones are log-normal around 0.01 with σ = 1, and
   * the target's are moved by one σ: one of them outranks another suspect three times in four, or
   * one time in four.
   */
  <S> Dpi<S> apply(Dpi<S> dpi, IndexSet target, long seed) {
    if (this == INPUT) {
      return dpi;
    }
    // The target is drawn from the same seed, and the priors must not correlate with that draw.
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    Set<Sentence<S>> faulty = new HashSet<>(dpi.suspects(target));
    double shift = this == FITTING ? 1 : -1;
    return dpi.toBuilder()
        .mapSuspects(
            suspect -> {
              double z =
                  this == EQUAL
                      ? 0
                      : random.nextGaussian() + (faulty.contains(suspect) ? shift : 0);
              return suspect.withProbability(
                  Math.min(0.49, Sentence.DEFAULT_PROBABILITY * StrictMath.exp(z)));
            })
        .build();
  }
}
