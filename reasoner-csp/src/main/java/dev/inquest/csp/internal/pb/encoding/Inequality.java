package dev.inquest.csp.internal.pb.encoding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** An inequality with each variable once, and positive weights that are as small as is easy. */
final class Inequality {
  final int[] literals;
  final long[] weights;
  final long degree;

  Inequality(int[] given, long[] factors, long least) {
    Map<Integer, Long> byVariable = new LinkedHashMap<>();
    long rest = least;
    for (int i = 0; i < given.length; i++) {
      rest = given[i] < 0 ? Math.subtractExact(rest, factors[i]) : rest;
      byVariable.merge(Math.abs(given[i]), Integer.signum(given[i]) * factors[i], Math::addExact);
    }
    rest -= byVariable.getOrDefault(Gates.TRUE, 0L);
    byVariable.remove(Gates.TRUE);
    byVariable.values().removeIf(weight -> weight == 0);
    literals = new int[byVariable.size()];
    weights = new long[literals.length];
    int count = 0;
    for (Map.Entry<Integer, Long> entry : byVariable.entrySet()) {
      long weight = entry.getValue();
      rest = Math.subtractExact(rest, Math.min(0, weight));
      literals[count] = Long.signum(weight) * entry.getKey();
      weights[count++] = Math.abs(weight);
    }
    long divisor = 0;
    for (int i = 0; i < count && rest > 0; i++) {
      weights[i] = Math.min(weights[i], rest);
      divisor =
          divisor == 1
              ? 1
              : BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(weights[i])).longValue();
    }
    long common = Math.max(1, divisor);
    Arrays.setAll(weights, i -> weights[i] / common);
    degree = -Math.floorDiv(-rest, common);
  }
}
