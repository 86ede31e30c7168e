package dev.inquest.csp.internal.adapter;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.nvalue.PropAMNV;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** One Choco constraint or one comparison, with the variables that it reads. */
final class Part {
  /** A user's own {@code isEntailed} is often a placeholder, so only these are believed. */
  private static final Set<String> EXACT =
      Stream.of(
              "unary",
              "binary",
              "ternary",
              "nary.sum",
              "nary.alldifferent",
              "reification",
              "extension.binary",
              "extension.nary")
          .map("org.chocosolver.solver.constraints."::concat)
          .collect(Collectors.toUnmodifiableSet());

  final int[] scope;
  final @Nullable Constraint constraint;
  final Rule.@Nullable Comparison comparison;
  final Propagator<?>[] propagators;
  private @Nullable Boolean exact;

  Part(Constraint constraint, int[] scope) {
    this.scope = scope;
    this.constraint = constraint;
    comparison = null;
    propagators = constraint.getPropagators();
  }

  Part(Rule.Comparison comparison) {
    this.comparison = comparison;
    scope = IntStream.of(comparison.left(), comparison.right()).filter(v -> v >= 0).toArray();
    constraint = null;
    propagators = new Propagator<?>[0];
  }

  /** Tells whether it prunes by other constraints, as nValues does by their disequalities. */
  boolean leansOnOthers() {
    return Stream.of(propagators).anyMatch(PropAMNV.class::isInstance);
  }

  /** Tells whether it is known to hold for all values that are left. */
  boolean surelyHolds() {
    if (exact == null) {
      exact = Stream.of(propagators).allMatch(p -> EXACT.contains(p.getClass().getPackageName()));
    }
    return exact && constraint != null && constraint.isSatisfied() == ESat.TRUE;
  }
}
