package dev.inquest.diagnosis.spi;

import dev.inquest.core.InputException;

/**
 * Limits the search for consequences by single entailment tests.
 *
 * @param wanted the paper's r: stop with so many consequences
 * @param desiredTests the paper's s: stop after so many tests, if there is a consequence
 * @param mostTests the paper's t: stop after so many tests in any case
 */
public record EntailmentBudget(int wanted, int desiredTests, int mostTests) {
  public static final EntailmentBudget DEFAULT = new EntailmentBudget(20, 200, 1000);

  public EntailmentBudget {
    if (wanted < 1 || desiredTests < 1 || mostTests < desiredTests) {
      throw new InputException(
          "the entailment budget "
              + wanted
              + ","
              + desiredTests
              + ","
              + mostTests
              + " cannot be used",
          "Give r, s and t of 1 or more, with s at most t, such as 20,200,1000.");
    }
  }
}
