package dev.inquest.csp.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import org.chocosolver.memory.IStateInt;

/**
 * The variables to branch on. Of very many, only those that were most promising at the last restart
 * are compared, or each descent would take quadratic time.
 */
final class BranchCandidates {
  private static final int MOST_COMPARED = 1_000;

  private final SearchNumbering variables;
  private final Experience experience;
  private int[] numbers;

  /** Those before this position have a value. */
  private final IStateInt fixed;

  BranchCandidates(int[] numbers, SearchNumbering variables, Experience experience) {
    this.numbers = numbers;
    this.variables = variables;
    this.experience = experience;
    fixed = variables.model.getEnvironment().makeInt(0);
  }

  void restart() {
    if (numbers.length > MOST_COMPARED) {
      fixed.set(0);
      numbers =
          Arrays.stream(numbers)
              .boxed()
              .sorted(Comparator.comparingDouble(experience::score))
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  /** Returns -1 if all have a value. */
  int best() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int first = fixed.get();
    for (int i = first; i < numbers.length && i - first < MOST_COMPARED; i++) {
      int number = numbers[i];
      if (!variables.get(number).isInstantiated()) {
        double score = experience.score(number);
        if (score < least) {
          least = score;
          best = number;
        }
      } else if (numbers.length > MOST_COMPARED) {
        numbers[i] = numbers[first];
        numbers[first++] = number;
      }
    }
    fixed.set(first);
    return best;
  }
}
