package dev.inquest.diagnosis;

import dev.inquest.core.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When an inquiry stops. It always does once a single diagnosis is proved to be left. */
public sealed interface Goal {
  Goal SINGLE = new Single();

  /** Go on until one diagnosis is left. */
  record Single() implements Goal {}

  /** Stop when one diagnosis holds this share of the leading diagnoses' probability. */
  record Probability(double least) implements Goal {
    public Probability {
      if (!(least > 0 && least <= 1)) {
        throw new InputException(
            "the goal's probability " + least + " is outside (0, 1]",
            "Write it like probability:0.95.");
      }
    }
  }

  /** Stop when one diagnosis is this many times as probable as the next. */
  record Ratio(double least) implements Goal {
    public Ratio {
      if (!(least > 1)) {
        throw new InputException(
            "the goal's ratio " + least + " is not above 1", "Write it like ratio:10.");
      }
    }
  }

  /** Reads {@code single}, {@code probability:0.95} or {@code ratio:10}. */
  static Goal parse(String text) {
    Matcher parts =
        Pattern.compile("single|(probability|ratio):(\\d*\\.?\\d+)")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "unknown goal '" + text + "'", "Use single, probability:0.95 or ratio:10.");
    }
    if (parts.group(1) == null) {
      return SINGLE;
    }
    double least = Double.parseDouble(parts.group(2));
    return parts.group(1).equals("ratio") ? new Ratio(least) : new Probability(least);
  }
}
