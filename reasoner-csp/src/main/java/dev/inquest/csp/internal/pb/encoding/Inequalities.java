package dev.inquest.csp.internal.pb.encoding;

/** Takes a pseudo-Boolean formula. Literals are signed variable numbers. */
public interface Inequalities {
  int newVariable();

  /**
   * Adds that the true literals weigh at least {@code degree}. No variable occurs twice, and each
   * weight is between 1 and the degree.
   */
  void atLeast(int[] literals, long[] weights, long degree);
}
