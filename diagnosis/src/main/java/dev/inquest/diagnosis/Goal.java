package dev.inquest.diagnosis;

import dev.inquest.core.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When an inquiry stops. It always does once a single diagnosis is proved to be left. */
public final class Goal {
  /** Go on until one diagnosis is left. */
  public static final Goal SINGLE = new Goal("single", 1, Double.POSITIVE_INFINITY);

  private final String text;
  private final double share;
  private final double ratio;

  private Goal(String text, double share, double ratio) {
    this.text = text;
    this.share = share;
    this.ratio = ratio;
  }

  /** Stops when one diagnosis holds this share, in (0, 1], of the leading ones' probability. */
  public static Goal probability(double least) {
    if (!(least > 0 && least <= 1)) {
      throw new InputException(
          "the goal's probability " + least + " is outside (0, 1]",
          "Write it like probability:0.95.");
    }
    return new Goal("probability:" + least, least, Double.POSITIVE_INFINITY);
  }

  /** Stops when one diagnosis is this many times as probable as the next. */
  public static Goal ratio(double least) {
    if (!(least > 1)) {
      throw new InputException(
          "the goal's ratio " + least + " is not above 1", "Write it like ratio:10.");
    }
    return new Goal("ratio:" + least, 1, least);
  }

  /** Reads {@code single}, {@code probability:0.95} or {@code ratio:10}. */
  public static Goal parse(String text) {
    Matcher parts =
        Pattern.compile("single|(probability|ratio):(\\d*\\.?\\d+(?:e-?\\d+)?)")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "unknown goal '" + text + "'", "Use single, probability:0.95 or ratio:10.");
    }
    if (parts.group(1) == null) {
      return SINGLE;
    }
    double least = Double.parseDouble(parts.group(2));
    return parts.group(1).equals("ratio") ? ratio(least) : probability(least);
  }

  /** Tells whether to stop, given the probabilities of the best diagnosis and of the next. */
  public boolean isReached(double best, double rival) {
    return (share < 1 && best >= Math.max(share, rival))
        || (Double.isFinite(ratio) && best >= ratio * rival);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Goal goal && text.equals(goal.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns what {@link #parse} reads. */
  @Override
  public String toString() {
    return text;
  }
}
