package dev.inquest.workflow.internal.render;

import dev.inquest.diagnosis.Fault;
import dev.inquest.workflow.internal.result.FaultView;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.SeparateFaults;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for separate faults. */
public final class FaultProse {
  private static final int FACTORS_SPELT_OUT = 12;
  private static final int LONGEST_TOTAL_IN_BITS = 50;

  private FaultProse() {}

  /** Returns "2 separate faults: 2 × 3 ways to repair them, which makes 6 diagnoses." */
  public static String product(List<Integer> repairs) {
    BigInteger total =
        repairs.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    Stream<String> factors =
        repairs.size() <= FACTORS_SPELT_OUT
            ? repairs.stream().map(String::valueOf)
            : repairs.stream()
                .collect(Collectors.groupingBy(n -> n, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(same -> same.getKey() + (same.getValue() > 1 ? "^" + same.getValue() : ""));
    return Prose.count(repairs.size(), "separate fault")
        + ": "
        + factors.collect(Collectors.joining(" × "))
        + (total.bitLength() > LONGEST_TOTAL_IN_BITS
            ? " diagnoses."
            : String.format(Locale.ROOT, " = %,d ", total)
                + (total.equals(BigInteger.ONE) ? "diagnosis." : "diagnoses."));
  }

  public static Optional<String> of(List<FaultView> faults) {
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(product(faults.stream().map(FaultView::repairs).toList()));
  }

  /** Returns the product for the problem before any answer, if its faults are all known. */
  public static Optional<String> atStart(SeparateFaults.Progress progress) {
    return progress.faults().isEmpty()
        ? Optional.empty()
        : Optional.of(product(progress.faults().stream().map(Fault::repairs).toList()));
  }

  /** Returns "2 of 6 faults settled". */
  public static String settled(SeparateFaults.Progress progress) {
    return String.format(Locale.ROOT, "%,d of ", progress.settled())
        + Prose.count(progress.total(), progress.faults().isEmpty() ? "known fault" : "fault")
        + " settled";
  }

  /** Introduces the conflict behind a question that comes with no diagnosis. */
  public static String conflictAtHand(QueryView query) {
    return "The diagnoses are worked out later. For now, at least one of these "
        + Prose.count(query.conflict())
        + " is known to be wrong:";
  }
}
