package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constraint;

/** Tries an encoding with no solver behind it, and counts its literals. */
public final class EncodingSize {
  // A model that swells beyond this has large tables or domains, on which Choco is quicker.
  private static final long LITERALS_AT_FIRST = 300_000;
  private static final long LITERALS_PER_CONSTRAINT = 100;

  private final Counter counter = new Counter();
  private final PbEncoding encoding = new PbEncoding(counter);

  /** Tells whether a {@link PbEncoding} can take this constraint beside the earlier ones. */
  public boolean admits(Constraint constraint) {
    if (counter.size > counter.limit) {
      return false;
    }
    counter.limit += LITERALS_PER_CONSTRAINT;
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
    private long limit = LITERALS_AT_FIRST;

    @Override
    public int newVariable() {
      NoEncoding.past(++size, limit);
      return ++variables;
    }

    @Override
    public void atLeast(int[] literals, long[] weights, long degree) {
      size += literals.length;
      NoEncoding.past(size, limit);
    }
  }
}
