package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The suspects' fault probabilities, in the forms that ranking needs. */
public final class Weights {
  /** Best-first search needs each further fault to make a diagnosis less probable. */
  private static final double HIGHEST = 0.49;

  private static final int RESOLUTION = 1 << 20;

  private final double[] logOdds;
  private final long[] weights;
  private final List<String> lowered = new ArrayList<>();

  public Weights(Dpi<?> dpi) {
    logOdds = new double[dpi.knowledge().size()];
    weights = new long[logOdds.length];
    for (int i = 0; i < logOdds.length; i++) {
      Sentence<?> suspect = dpi.knowledge().get(i);
      double p = suspect.probability();
      if (p >= 0.5) {
        lowered.add(suspect.id());
        p = HIGHEST;
      }
      logOdds[i] = StrictMath.log(p) - StrictMath.log1p(-p);
      // Whole numbers add up alike in any order. The position breaks ties early, which lets a
      // search prune among equal priors.
      weights[i] = Math.round(-logOdds[i] * RESOLUTION) * RESOLUTION + i + 1;
    }
  }

  public long weight(int suspect) {
    return weights[suspect];
  }

  /** Returns the logarithm of a diagnosis' prior, but for a term that all diagnoses share. */
  public double logPrior(IndexSet diagnosis) {
    return diagnosis.stream().mapToDouble(i -> logOdds[i]).sorted().sum();
  }

  public Optional<String> warning() {
    if (lowered.isEmpty()) {
      return Optional.empty();
    }
    String ids = String.join(", ", lowered.subList(0, Math.min(5, lowered.size())));
    return Optional.of(
        "Fault probabilities of 0.5 or more are taken as 0.49, so that fewer faults stay more"
            + " probable: "
            + ids
            + (lowered.size() > 5 ? " and " + (lowered.size() - 5) + " more." : "."));
  }
}
