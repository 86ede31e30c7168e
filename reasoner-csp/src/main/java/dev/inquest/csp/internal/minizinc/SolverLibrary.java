package dev.inquest.csp.internal.minizinc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The files that take the place of the standard library's, as a solver's own do. */
final class SolverLibrary {
  private static final String TABLE =
      """
      predicate fzn_table_%1$s_reif(array[int] of var %1$s: x, array[int, int] of %1$s: t, var bool: b) =
        b <-> exists(r in index_set_1of2(t))(forall(c in index_set(x))(x[c] = t[r, c]));
      """;

  static final Pattern PROMISE = Pattern.compile("::(\\s*)promise_total\\b");

  /** This function promises a value for all arguments, and has none for some. */
  private static final String PARTIAL = "global_cardinality_closed_fn.mzn";

  /** The library's form promises that too, and has no value for some covers with repeats. */
  private static final String COUNTS =
      """
      include "global_cardinality.mzn";
      function array[$Y] of var int: global_cardinality(array[$X] of var int: x, array[$Y] of int: cover) =
        let { array[int] of var int: counts = [count(array1d(x), v) | v in array1d(cover)];
              constraint sum(counts) <= length(x) } in arrayXd(cover, counts);
      """;

  private SolverLibrary() {}

  /** What a function demands that is promised to be total is compiled outside every guard. */
  static String withoutPromises(String code) {
    return PROMISE.matcher(code).replaceAll("$1");
  }

  /** Returns the texts by their names. */
  static Map<String, String> files(Path standard) throws IOException {
    Map<String, String> files = new TreeMap<>();
    // With no reified form of a global constraint, the compiler reifies its decomposition.
    try (DirectoryStream<Path> reified = Files.newDirectoryStream(standard, "fzn_*_reif.mzn")) {
      for (Path file : reified) {
        if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("abort(")) {
          files.put(String.valueOf(file.getFileName()), "");
        }
      }
    }
    if (Files.exists(standard.resolve(PARTIAL))) {
      files.put(PARTIAL, withoutPromises(Files.readString(standard.resolve(PARTIAL))));
    }
    files.put("global_cardinality_fn.mzn", COUNTS);
    for (String type : List.of("int", "bool")) {
      files.put("fzn_table_" + type + "_reif.mzn", TABLE.formatted(type));
      keep(files, "fzn_if_then_else_" + type, cases(type, type));
      keep(files, "fzn_if_then_else_var_" + type, cases("var " + type, type));
    }
    keep(files, "fzn_if_then_else_partiality", cases("var bool", "bool"));
    keep(files, "fzn_all_different_int", "array[int] of var int: x");
    keep(files, "fzn_all_different_int_reif", "array[int] of var int: x, var bool: b");
    return files;
  }

  private static String cases(String value, String result) {
    return "array[int] of var bool: c, array[int] of " + value + ": x, var " + result + ": y";
  }

  /** A predicate without a body is not decomposed. */
  private static void keep(Map<String, String> files, String name, String parameters) {
    files.put(name + ".mzn", "predicate " + name + "(" + parameters + ");");
  }
}
