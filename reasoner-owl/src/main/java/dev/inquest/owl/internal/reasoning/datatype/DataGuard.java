package dev.inquest.owl.internal.reasoning.datatype;

import java.util.List;
import java.util.Optional;

/** A test on data values in a rule: a built-in, or a data range. */
public interface DataGuard {
  boolean holds(List<DataValue> arguments);

  /** Tells whether it computes its first argument from the others. */
  default boolean isFunction() {
    return false;
  }

  /** Returns the first argument of a function for the others; empty if there is none. */
  default Optional<DataValue> result(List<DataValue> others) {
    return Optional.empty();
  }

  /**
   * Returns why it holds or fails: a set for each argument, which has that argument, such that the
   * outcome is the same for any choice from them. It tries to give a wide set at {@code open}.
   */
  List<ValueSet> cells(List<DataValue> arguments, int open);

  /** Returns the test of one argument for being in the set. */
  static DataGuard within(ValueSet set) {
    return new DataGuard() {
      @Override
      public boolean holds(List<DataValue> arguments) {
        return set.contains(arguments.get(0));
      }

      @Override
      public List<ValueSet> cells(List<DataValue> arguments, int open) {
        return List.of(holds(arguments) ? set : set.complement());
      }
    };
  }
}
