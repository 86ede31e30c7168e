package dev.inquest.csp.internal.pb.encoding;

/** A constraint has no encoding within the limits. */
final class NoEncoding extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoEncoding() {
    super(null, null, false, false);
  }

  static void past(long size, long limit) {
    if (size > limit) {
      throw new NoEncoding();
    }
  }
}
