package dev.inquest.csp.internal.adapter;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.nary.PropTableStr2;
import org.chocosolver.solver.constraints.nary.nvalue.PropAMNV;
import org.chocosolver.solver.constraints.reification.PropLocalConDis;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** One Choco constraint or one comparison, with the variables that it reads. */
final class ModelPart {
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

  /** In those packages, but they answer "true" while they are switched off. */
  private static final Set<Class<?>> INEXACT = Set.of(PropTableStr2.class, PropLocalConDis.class);

  final int[] scope;
  final @Nullable Constraint constraint;
  final Rule.@Nullable Comparison comparison;
  final Propagator<?>[] propagators;
  private @Nullable Boolean exact;

  ModelPart(Constraint constraint, int[] scope) {
    this.scope = scope;
    this.constraint = constraint;
    comparison = null;
    propagators = constraint.getPropagators();
  }

  ModelPart(Rule.Comparison comparison) {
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
    return constraint != null && isExact() && constraint.isSatisfied() == ESat.TRUE;
  }

  /**
   * Tells whether it rejects values that its propagators let pass. Those of automata do so when
   * they are switched on after some values have gone.
   */
  boolean rejects() {
    return constraint != null && !isExact() && constraint.isSatisfied() == ESat.FALSE;
  }

  private boolean isExact() {
    if (exact == null) {
      exact =
          Stream.of(propagators)
              .map(Object::getClass)
              .allMatch(type -> EXACT.contains(type.getPackageName()) && !INEXACT.contains(type));
    }
    return exact;
  }
}
