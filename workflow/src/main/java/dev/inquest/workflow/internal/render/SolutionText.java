package dev.inquest.workflow.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A solution as lines of fixed width: a table for each array, and the other values in a list. */
public final class SolutionText {
  private static final int TRUTH_VALUES_SHOWN = 60;
  private static final Pattern INDEXED = Pattern.compile("([^\\[\\]]+)\\[(.+)]");

  private SolutionText() {}

  public static List<String> lines(Map<String, String> solution) {
    Map<String, String> plain = new LinkedHashMap<>();
    Map<String, Map<List<String>, String>> arrays = new LinkedHashMap<>();
    solution.forEach(
        (name, value) -> {
          Matcher indexed = INDEXED.matcher(name);
          if (indexed.matches()) {
            arrays
                .computeIfAbsent(indexed.group(1), unused -> new LinkedHashMap<>())
                .put(List.of(indexed.group(2).split("]\\[|, *", -1)), value);
          } else {
            plain.put(name, value);
          }
        });
    List<String> lines = listed(plain);
    arrays.forEach(
        (name, cells) -> {
          if (!lines.isEmpty()) {
            lines.add("");
          }
          lines.addAll(table(name, cells));
        });
    return lines;
  }

  /** The last index names the column, unless it is the only one. */
  private static List<String> table(String name, Map<List<String>, String> cells) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    Map<String, Integer> widths = new LinkedHashMap<>();
    cells.forEach(
        (index, value) -> {
          int split = Math.max(1, index.size() - 1);
          String column = String.join("", index.subList(split, index.size()));
          rows.computeIfAbsent(String.join(",", index.subList(0, split)), unused -> new HashMap<>())
              .put(column, value);
          widths.merge(column, Math.max(column.length(), value.length()), Math::max);
        });
    int margin =
        Stream.concat(Stream.of(name), rows.keySet().stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    List<String> lines = new ArrayList<>(List.of(row(name, margin, widths, column -> column)));
    rows.forEach(
        (label, row) ->
            lines.add(row(label, margin, widths, column -> row.getOrDefault(column, ""))));
    return lines;
  }

  private static String row(
      String label, int margin, Map<String, Integer> widths, UnaryOperator<String> cell) {
    StringBuilder line = new StringBuilder(label).append(" ".repeat(margin - label.length() + 1));
    widths.forEach(
        (column, width) ->
            line.append(String.format(" %-" + Math.max(1, width) + "s", cell.apply(column))));
    return line.toString().stripTrailing();
  }

  /** Nobody reads the thousands of truth values that satisfy a CNF file. What is true says most. */
  private static List<String> listed(Map<String, String> values) {
    int shown =
        values.values().stream().allMatch(value -> value.equals("true") || value.equals("false"))
            ? TRUTH_VALUES_SHOWN
            : values.size();
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (Map.Entry<String, String> entry :
        values.entrySet().stream()
            .sorted(
                Comparator.comparing(
                    value -> values.size() > shown && value.getValue().equals("false")))
            .limit(shown)
            .toList()) {
      String text = entry.getKey() + " = " + entry.getValue();
      if (!line.isEmpty() && line.length() + text.length() > 72) {
        lines.add(line + ",");
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : ", ").append(text);
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
    if (values.size() > shown) {
      lines.add(
          "and "
              + Prose.count(values.size() - shown, "more value")
              + " (the JSON output lists them all)");
    }
    return lines;
  }
}
