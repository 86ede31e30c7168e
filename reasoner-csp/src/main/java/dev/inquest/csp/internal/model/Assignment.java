package dev.inquest.csp.internal.model;

/** A value for each variable that is asked for. */
@FunctionalInterface
public interface Assignment {
  int value(Variable variable);
}
