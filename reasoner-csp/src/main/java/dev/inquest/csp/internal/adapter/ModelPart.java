package dev.inquest.csp.internal.adapter;

import dev.inquest.csp.internal.search.Part;
import dev.inquest.csp.internal.search.SearchNumbering;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.nary.PropTableStr2;
import org.chocosolver.solver.constraints.nary.nvalue.PropAMNV;
import org.chocosolver.solver.constraints.reification.PropLocalConDis;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** One Choco constraint or one comparison, with the variables that it reads. */
final class ModelPart extends Part {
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

  final @Nullable Constraint constraint;
  final Rule.@Nullable Comparison comparison;
  private final List<IntVar> compared;
  private @Nullable Boolean exact;

  ModelPart(Constraint constraint, int[] scope) {
    super(scope, constraint.getPropagators());
    this.constraint = constraint;
    comparison = null;
    compared = List.of();
  }

  /** Has no propagator, as making one would change the model. */
  ModelPart(Rule.Comparison comparison, SearchNumbering variables) {
    super(
        IntStream.of(comparison.left(), comparison.right()).filter(v -> v >= 0).toArray(),
        new Propagator<?>[0]);
    this.comparison = comparison;
    constraint = null;
    compared = IntStream.of(scope).mapToObj(variables::get).toList();
  }

  @Override
  protected boolean narrow() throws ContradictionException {
    if (comparison == null) {
      return false;
    }
    ComparisonOperator relation = comparison.relation();
    IntVar left = compared.get(0);
    if (comparison.right() == Rule.Comparison.CONSTANT) {
      return relation.narrow(left, comparison.constant(), comparison.constant());
    }
    IntVar right = compared.get(1);
    boolean changed = relation.narrow(left, right.getLB(), right.getUB());
    return relation.mirrored().narrow(right, left.getLB(), left.getUB()) || changed;
  }

  /** Tells whether it prunes by other constraints, as nValues does by their disequalities. */
  boolean leansOnOthers() {
    return Stream.of(propagators).anyMatch(PropAMNV.class::isInstance);
  }

  @Override
  public boolean surelyHolds() {
    return constraint != null && isExact() && constraint.isSatisfied() == ESat.TRUE;
  }

  /** Those of automata do so when they are switched on after some values have gone. */
  @Override
  protected boolean rejects() {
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
