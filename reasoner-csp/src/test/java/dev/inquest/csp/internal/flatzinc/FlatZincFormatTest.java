package dev.inquest.csp.internal.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlatZincFormatTest {
  private static final String HEAD =
      """
      array [1..2] of int: w = [2,-1];
      var -2..3: x :: output_var;
      var {-1,0,2}: y;
      var bool: b;
      """;

  @TempDir Path folder;

  /** The meaning of a call, as FlatZinc's specification gives it. */
  private interface Meaning {
    boolean holds(int x, int y, boolean b);
  }

  @SuppressWarnings("unchecked")
  private Document<Constraint> read(String items) throws IOException {
    Path file = Files.writeString(folder.resolve("m.fzn"), HEAD + items + "\nsolve satisfy;\n");
    return (Document<Constraint>) new Loader().load(file);
  }

  @Test
  void builtInsMeanWhatTheSpecificationSays() throws IOException {
    Map<String, Meaning> meanings = new LinkedHashMap<>();
    meanings.put("int_lin_le_reif(w,[x,y],1,b)", (x, y, b) -> b == (2 * x - y <= 1));
    meanings.put("int_lin_ne([-1,-2],[x,y],-3)", (x, y, b) -> x + 2 * y != 3);
    meanings.put("int_lt_imp(0,x,b)", (x, y, b) -> !b || x > 0);
    meanings.put("int_div(x,y,-1)", (x, y, b) -> y != 0 && x / y == -1);
    meanings.put("int_mod(x,y,0)", (x, y, b) -> y != 0 && x % y == 0);
    meanings.put("int_times(x,y,w[1])", (x, y, b) -> x * y == 2);
    meanings.put(
        "array_int_element(x,w,y)", (x, y, b) -> (x == 1 && y == 2) || (x == 2 && y == -1));
    meanings.put("array_int_maximum(x,[y,1])", (x, y, b) -> x == Math.max(y, 1));
    meanings.put("set_in_reif(x,{0,3},b)", (x, y, b) -> b == (x == 0 || x == 3));
    meanings.put("bool2int(b,x)", (x, y, b) -> x == (b ? 1 : 0));
    meanings.put("bool_clause([false],[b,true])", (x, y, b) -> !b);
    meanings.put("bool_not(b,false)", (x, y, b) -> b);
    meanings.put("bool_xor(b,true,false)", (x, y, b) -> b);
    meanings.put("array_bool_and([b,true],false)", (x, y, b) -> !b);
    meanings.put("array_bool_xor([b,true,true])", (x, y, b) -> b);
    for (Map.Entry<String, Meaning> entry : meanings.entrySet()) {
      Constraint formula =
          read("constraint " + entry.getKey() + ";").dpi().knowledge().get(0).formula();
      for (int n = 0; n < 36; n++) {
        int[] values = {n % 6 - 2, List.of(-1, 0, 2).get(n / 6 % 3), n / 18};
        assertThat(formula.holds(variable -> values[variable.index()]))
            .as("%s at %s", entry.getKey(), Arrays.toString(values))
            .isEqualTo(entry.getValue().holds(values[0], values[1], values[2] == 1));
      }
    }
  }

  @Test
  void whatCannotBeReadIsLeftOutByNameAndARepairComments() throws IOException {
    Document<Constraint> document =
        read("var 0.0..1.5: f;\nconstraint float_le(f,1.0);\nconstraint int_le(x,y) :: domain;");
    assertThat(document.dpi().omissions())
        .singleElement()
        .asString()
        .contains("m.fzn:6", "'float_le'");
    assertThat(document.rewrite(Set.of("2"), List.of(), folder))
        .asString(StandardCharsets.UTF_8)
        .endsWith("1.0);\n% constraint int_le(x,y) :: domain;\nsolve satisfy;\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int_le(x,z);",
        "int_le(x);",
        "int_le(x,w);",
        "int_le(x,y",
        "int_lin_eq(w,[x],0);"
      })
  void aBadCallHasALine(String call) {
    assertThatThrownBy(() -> read("constraint " + call))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("m.fzn:[56]: ");
  }
}
