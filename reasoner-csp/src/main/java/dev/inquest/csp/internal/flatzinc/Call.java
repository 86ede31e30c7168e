package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.InputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A constraint of FlatZinc.
 *
 * @param annotations the arguments of each, by its name
 * @param start its offset; it equals {@code end} for one that a declaration implies
 */
public record Call(
    String name,
    List<FlatTerm> arguments,
    Map<String, List<FlatTerm>> annotations,
    int start,
    int end) {
  /** Makes one that is not written as a constraint. */
  static Call implied(String name, int offset, FlatTerm... arguments) {
    return new Call(name, List.of(arguments), Map.of(), offset, offset);
  }

  public FlatTerm argument(int position) {
    if (position < 0 || position >= arguments.size()) {
      throw new InputException(
          "'" + name + "' has too few arguments", "Compile the model again, or correct the call.");
    }
    return arguments.get(position);
  }

  Stream<String> variables() {
    return arguments.stream().flatMap(FlatTerm::variables);
  }
}
