package dev.inquest.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OptionTest {
  private static final String MESSAGE =
      "Give "
          + Option.together(Option.mention("table", "$1\\a.csv"), Option.mention("row2", "1"))
          + ", and "
          + Option.mention("lax")
          + " set to work.";

  private static String flags(String message) {
    return Option.reword(message, (name, words) -> "--" + name);
  }

  @Test
  void aMentionReadsAsPlainWords() {
    assertThat(Option.reword(MESSAGE, (name, words) -> words))
        .isEqualTo(MESSAGE.replace('\u00A0', ' '))
        .isEqualTo(
            "Give the option 'table' set to $1\\a.csv and the option 'row2' set to 1, and the"
                + " option 'lax' set to work.");
  }

  @Test
  void aFrontEndPutsItsOwnWordsForAnyOption() {
    assertThat(flags(MESSAGE)).isEqualTo("Give --table $1\\a.csv --row2 1, and --lax set to work.");
  }

  @Test
  void theSameWordsInAUsersTextStay() {
    String typed = "unknown id 'the option 'ignore' set to x', or --ignore";
    assertThat(flags(typed)).isEqualTo(typed);
  }
}
