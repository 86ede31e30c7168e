package dev.inquest.measures.internal;

import dev.inquest.core.measure.QuerySelectionMeasure;

/** A measure that is the same for every question, whatever was answered. */
interface FixedMeasure extends QuerySelectionMeasure {
  @Override
  default boolean learns() {
    return false;
  }
}
