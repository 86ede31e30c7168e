package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constraint;

/** Tries an encoding with no solver behind it, and counts its literals. */
public final class EncodingSize {
  private static final long MOST_LITERALS = 2_000_000;

  private final Counter counter = new Counter();
  private final PbEncoding encoding = new PbEncoding(counter);

  /** Tells whether a {@link PbEncoding} can take this constraint beside the earlier ones. */
  public boolean admits(Constraint constraint) {
    try {
      encoding.post(constraint, counter.newVariable());
      return true;
    } catch (NoEncoding | ArithmeticException | InputException e) {
      // The last is for a rewritten expression that is nested too deep, or could overflow.
      return false;
    }
  }

  private static final class Counter implements Inequalities {
    private int variables;
    private long size;

    @Override
    public int newVariable() {
      NoEncoding.past(++size, MOST_LITERALS);
      return ++variables;
    }

    @Override
    public void atLeast(int[] literals, long[] weights, long degree) {
      size += literals.length;
      NoEncoding.past(size, MOST_LITERALS);
    }
  }
}
