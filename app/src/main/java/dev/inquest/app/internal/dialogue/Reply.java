package dev.inquest.app.internal.dialogue;

import dev.inquest.core.IndexSet;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Cases;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a typed line means. */
sealed interface Reply permits Reply.Word, Reply.Judgement, Reply.Unclear, Command {

  /** Tells whether it needs an open question. */
  default boolean answers() {
    return this == Word.YES
        || this == Word.NO
        || this == Word.ALL
        || this == Word.SKIP
        || this instanceof Judgement;
  }

  /** A reply of one word. */
  enum Word implements Reply {
    YES,
    NO,
    /** Every instance of the rule is wrong. */
    ALL,
    SKIP,
    UNDO,
    RETRY,
    RELOAD,
    WHY,
    ANSWERS,
    DIAGNOSES,
    SCENARIOS,
    HELP,
    QUIT
  }

  /** Sentences judged one by one, by their positions in the question. */
  record Judgement(IndexSet right, IndexSet wrong) implements Reply {}

  /** A line that means nothing, with what to tell the user. */
  record Unclear(String advice) implements Reply {
    static final Unclear NONSENSE =
        new Unclear("Please say yes or no, or skip if you cannot tell. 'help' lists all replies.");
  }

  /** Returns what this reply, given about cases, says of their sentences. */
  default Reply about(Cases cases) {
    if (this instanceof Judgement said) {
      return cases.holds(true)
          ? said
          : new Judgement(/* right= */ said.wrong(), /* wrong= */ said.right());
    }
    // "None" and "all wrong" refuse each case, as a plain no does.
    if (this == Word.YES || this == Word.NO || (this == Word.ALL && cases.areAsked())) {
      return cases.holds(this == Word.YES) ? Word.YES : Word.NO;
    }
    return this;
  }

  /** Reads a reply to a question of {@code size} sentences. */
  static Reply parse(String line, int size) {
    Reply command = Command.parse(line.strip());
    if (command != null) {
      return command;
    }

    String text = line.replaceAll("[\\h,.!]+", " ").strip().toLowerCase(Locale.ROOT);
    Word word = word(text);
    return word != null ? word : judgement(List.of(text.split(" ", -1)), size);
  }

  private static @Nullable Word word(String text) {
    return switch (text) {
      case "yes", "y" -> Word.YES;
      case "no", "n" -> Word.NO;
      case "all wrong", "no all", "none" -> Word.ALL;
      case "skip", "s" -> Word.SKIP;
      case "undo", "u" -> Word.UNDO;
      case "retry" -> Word.RETRY;
      case "reload" -> Word.RELOAD;
      case "why", "w" -> Word.WHY;
      case "answers", "a", "history" -> Word.ANSWERS;
      case "diagnoses", "d" -> Word.DIAGNOSES;
      case "scenarios" -> Word.SCENARIOS;
      case "help", "h", "?" -> Word.HELP;
      case "quit", "q", "exit" -> Word.QUIT;
      default -> null;
    };
  }

  private static Reply judgement(List<String> tokens, int size) {

    BitSet right = new BitSet();
    BitSet wrong = new BitSet();
    BitSet open = null;
    boolean needsNumber = false;
    for (String token : tokens) {
      Word word = word(token);
      if ((word == Word.YES || word == Word.NO) && !needsNumber) {
        open = word == Word.YES ? right : wrong;
        needsNumber = true;
      } else if (open != null && token.matches("\\d{1,9}")) {
        int number = Integer.parseInt(token);
        if (number < 1 || number > size) {
          return new Unclear(
              "There is no sentence "
                  + number
                  + ": this question has "
                  + Prose.count(size, "sentence")
                  + ".");
        }
        open.set(number - 1);
        needsNumber = false;
      } else {
        return Unclear.NONSENSE;
      }
    }
    if (right.intersects(wrong)) {
      return new Unclear("A sentence cannot be both right and wrong.");
    }
    return needsNumber ? Unclear.NONSENSE : new Judgement(IndexSet.of(right), IndexSet.of(wrong));
  }
}
