package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A FlatZinc file.
 *
 * @param outputs the name of each variable that is a cell of an output array, as {@code x[1][2]}
 * @param solve the offset of the solve item
 */
public record FlatModel(
    Map<String, FlatVariable> variables,
    List<Call> calls,
    Map<String, String> outputs,
    int solve,
    boolean optimises) {
  public static final String OBJECTIVE_IGNORED =
      "the objective is ignored: it has no bearing on whether there is a solution";

  public static FlatModel read(Lexer lexer, Cancellation cancellation) {
    return new FlatParser(lexer).model(cancellation);
  }

  public FlatVariable variable(String name) {
    return Objects.requireNonNull(variables.get(name));
  }

  public List<Call> calls(String name) {
    return calls.stream().filter(call -> call.name().equals(name)).toList();
  }

  /** Names the cells of an array, row by row, from the indices of each dimension. */
  public static List<String> cells(String array, List<List<String>> dimensions) {
    List<String> cells = List.of(array);
    for (List<String> indices : dimensions) {
      cells = cells.stream().flatMap(c -> indices.stream().map(i -> c + "[" + i + "]")).toList();
    }
    return cells;
  }
}
