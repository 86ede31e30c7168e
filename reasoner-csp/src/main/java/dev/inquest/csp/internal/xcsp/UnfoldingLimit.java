package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;

/** Counts what one file unfolds to. Compact lists, groups and slides multiply each other. */
final class UnfoldingLimit {
  private static final int MOST_ITEMS = 20_000_000;
  private static final int CHARACTERS_PER_ITEM = 4;

  private long spent;

  void spend(long items) {
    spent += items;
    if (spent > MOST_ITEMS) {
      throw new InputException(
          "the constraints unfold to more than " + MOST_ITEMS + " items",
          "Debug a smaller instance of the model.");
    }
  }

  void spendOn(String text) {
    spend(text.length() / CHARACTERS_PER_ITEM);
  }
}
