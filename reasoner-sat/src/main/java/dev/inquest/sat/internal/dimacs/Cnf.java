package dev.inquest.sat.internal.dimacs;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file says, still in numbers. Offsets count characters of its text.
 *
 * @param observations the {@code o} lines, whose literals all hold
 * @param names the comments that may name a variable, by its number
 * @param highest the highest variable in a clause
 * @param end where the clauses and comments end: at the trailer, or with the text
 */
record Cnf(
    CnfDialect dialect,
    @Nullable Header header,
    List<Clause> clauses,
    List<Clause> observations,
    SortedMap<Integer, Name> names,
    int highest,
    int end) {

  /** A comment names no variable with more digits than this one has. */
  static final int HIGHEST_NAMED = 999_999_999;

  /** A number, and where it stands. */
  record Count(int value, int from, int to) {}

  /** The {@code p} line, which begins at {@code from}. A weight of {@code top} or more is hard. */
  record Header(int line, int from, Count variables, Count clauses, @Nullable BigDecimal top) {}

  /** What stands before a clause's literals. A hard clause has no weight. */
  record Label(String id, @Nullable BigDecimal weight) {}

  /** The text of a comment after its number. */
  record Name(String text, int line) {}

  /** What makes a cardinality or pseudo-Boolean constraint of a clause's literals. */
  record Bound(List<Long> weights, boolean atMost, long value) {}

  /** One clause or constraint, and where it stands. Clauses with one id are one sentence. */
  static final class Clause {
    final String id;
    final @Nullable BigDecimal weight;
    final int[] literals;
    final @Nullable Bound bound;
    final int line;
    final int from;
    final int to;

    /** False for a last clause that lacks its 0. */
    final boolean closed;

    Clause(
        Label label,
        int[] literals,
        @Nullable Bound bound,
        int line,
        int from,
        int to,
        boolean closed) {
      this.id = label.id();
      this.weight = label.weight();
      this.literals = literals;
      this.bound = bound;
      this.line = line;
      this.from = from;
      this.to = to;
      this.closed = closed;
    }
  }

  boolean hasConstraints() {
    return clauses.stream().anyMatch(clause -> clause.bound != null);
  }

  /** Returns how many variables there are, by the header or by use. */
  int variables() {
    return Math.max(highest, header == null ? 0 : header.variables().value());
  }
}
