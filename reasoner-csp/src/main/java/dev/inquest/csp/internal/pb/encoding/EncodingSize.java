package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constraint;
import java.util.List;

/** Tries an encoding with no solver behind it, and counts its literals. */
public final class EncodingSize implements Inequalities {
  private static final long MOST_LITERALS = 2_000_000;

  private int variables;
  private long size;

  private EncodingSize() {}

  /** Tells whether a {@link PbEncoding} can take all of these. */
  public static boolean fits(List<Constraint> constraints) {
    EncodingSize counter = new EncodingSize();
    PbEncoding encoding = new PbEncoding(counter);
    try {
      return constraints.stream().allMatch(c -> encoding.post(c, counter.newVariable()));
    } catch (TooLarge | ArithmeticException | InputException e) {
      // The last is for a rewritten expression that is nested too deep, or could overflow.
      return false;
    }
  }

  @Override
  public int newVariable() {
    TooLarge.check(++size, MOST_LITERALS);
    return ++variables;
  }

  @Override
  public void atLeast(int[] literals, long[] weights, long degree) {
    size += literals.length;
    TooLarge.check(size, MOST_LITERALS);
  }
}
