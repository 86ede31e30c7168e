package dev.inquest.csp.internal.pb.encoding;

/** A constraint has no encoding within the limits. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  private TooLarge() {
    super(null, null, false, false);
  }

  static void check(long size, long limit) {
    if (size > limit) {
      throw new TooLarge();
    }
  }
}
