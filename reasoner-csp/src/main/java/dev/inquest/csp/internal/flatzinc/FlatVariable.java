package dev.inquest.csp.internal.flatzinc;

import dev.inquest.csp.internal.model.Domain;
import org.jspecify.annotations.Nullable;

/**
 * A variable of FlatZinc.
 *
 * @param values an interval or a listed set; null for bool and for an int without bounds
 */
public record FlatVariable(String name, Type type, @Nullable FlatTerm values, int offset) {
  /** Floats and sets are foreign. */
  public enum Type {
    BOOL,
    INT,
    FOREIGN
  }

  public boolean isUnbounded() {
    return type == Type.INT && values == null;
  }

  /** Says what becomes of a variable that {@link #isUnbounded}. */
  public static String unbounded(String name) {
    return "'" + name + "' has no bounds, so it is taken to lie within ±" + Domain.LARGEST;
  }

  public Domain domain() {
    if (values instanceof FlatTerm.Interval interval) {
      return Domain.range(interval.min(), interval.max());
    }
    if (values instanceof FlatTerm.Listed listed) {
      return Domain.of(listed.values().stream().mapToInt(v -> Domain.range(v, v).min()).toArray());
    }
    return type == Type.BOOL ? Domain.BOOL : Domain.range(-Domain.LARGEST, Domain.LARGEST);
  }
}
