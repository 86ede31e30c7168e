package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The sizes of a file's arrays, which give compact lists such as {@code x[][2..3]} their meaning.
 */
final class ArrayShapes {
  private static final Pattern SIZE = Pattern.compile("(\\[\\d+])++");
  private static final Pattern SLICE = Pattern.compile("([^\\[\\](]+)((?:\\[[^\\[\\]]*])++)");
  private static final Pattern REPEAT = Pattern.compile("([+-]?\\d+)x(\\d+)");

  private final Map<String, int[]> sizes = new LinkedHashMap<>();
  private final Set<String> holes = new HashSet<>();
  private final UnfoldingLimit budget;

  ArrayShapes(UnfoldingLimit budget) {
    this.budget = budget;
  }

  /** Returns the same shapes with another budget, for a text that comes after the file. */
  ArrayShapes with(UnfoldingLimit other) {
    ArrayShapes copy = new ArrayShapes(other);
    copy.sizes.putAll(sizes);
    copy.holes.addAll(holes);
    return copy;
  }

  /** Records an array, and returns how many cells it has. */
  int declare(String id, String size) {
    if (!SIZE.matcher(size).matches()) {
      throw Notation.malformed(size, "a size such as [3][4]");
    }
    int[] lengths = Arrays.stream(indices(size)).mapToInt(Notation::integer).toArray();
    sizes.put(id, lengths);
    int cells = 1;
    for (int length : lengths) {
      if (length == 0) {
        throw Notation.malformed(size, "a size of at least one cell");
      }
      cells = Notation.limited((long) cells * length, id + size);
    }
    return cells;
  }

  List<String> cells(String array) {
    return words(array + "[]".repeat(Objects.requireNonNull(sizes.get(array)).length));
  }

  /** Notes a cell that has no domain. Compact lists pass over it. */
  void omit(String cell) {
    holes.add(cell);
  }

  /** Splits a list into single variables, values and expressions. */
  List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String word : Notation.words(text)) {
      Matcher repeat = REPEAT.matcher(word);
      if (repeat.matches()) {
        words.addAll(
            Collections.nCopies(
                Notation.limited(Notation.integer(repeat.group(2)), word), repeat.group(1)));
      } else if (isCompact(word)) {
        axes(word).stream().reduce(ArrayShapes::product).orElseThrow().stream()
            .filter(cell -> !holes.contains(cell))
            .forEach(words::add);
      } else {
        words.add(word);
      }
      Notation.limited(words.size(), text);
    }
    budget.spend(words.size());
    return words;
  }

  /** Returns how many cells a word stands for, without listing them. */
  double count(String word) {
    int[] size = isCompact(word) ? sizes.get(word.substring(0, word.indexOf('['))) : null;
    if (size == null) {
      return 1;
    }
    String[] indices = indices(word.substring(word.indexOf('[')));
    double count = 1;
    for (int i = 0; i < Math.min(indices.length, size.length); i++) {
      int[] range = indices[i].isEmpty() ? new int[] {1, size[i]} : Notation.range(indices[i]);
      count *= Math.min(size[i], 1.0 + range[1] - range[0]);
    }
    return count;
  }

  /** Reads rows written as tuples, or a slice of an array that is free in two dimensions. */
  List<List<String>> matrix(String text) {
    List<List<String>> rows = new ArrayList<>();
    if (text.startsWith("(")) {
      Notation.tuples(text).forEach(row -> rows.add(words(String.join(" ", row))));
    } else {
      List<Integer> free = new ArrayList<>();
      if (isCompact(text)) {
        String[] indices = indices(text.substring(text.indexOf('[')));
        IntStream.range(0, indices.length)
            .filter(i -> indices[i].isEmpty() || indices[i].contains(".."))
            .forEach(free::add);
      }
      if (free.size() != 2) {
        throw Notation.malformed(text, "a matrix such as x[][] or (a,b)(c,d)");
      }
      List<List<String>> axes = axes(text);
      List<String> cells = axes.stream().reduce(ArrayShapes::product).orElseThrow();
      int width = axes.get(free.get(1) + 1).size();
      for (int at = 0; at < cells.size(); at += width) {
        rows.add(cells.subList(at, at + width));
      }
    }
    if (rows.stream().map(List::size).distinct().count() != 1) {
      throw Notation.malformed(text, "a matrix with rows of one length");
    }
    return rows;
  }

  private static boolean isCompact(String word) {
    return (word.contains("[]") || word.contains("..")) && SLICE.matcher(word).matches();
  }

  /** Returns the array's name, then the chosen indices of each dimension. */
  private List<List<String>> axes(String word) {
    String id = word.substring(0, word.indexOf('['));
    int[] size = sizes.get(id);
    if (size == null) {
      throw InputException.unknown("array", id, sizes.keySet());
    }
    String[] indices = indices(word.substring(id.length()));
    List<List<String>> axes = new ArrayList<>(List.of(List.of(id)));
    long count = 1;
    for (int i = 0; i < indices.length && indices.length == size.length; i++) {
      int[] range = indices[i].isEmpty() ? new int[] {0, size[i] - 1} : Notation.range(indices[i]);
      if (range[0] >= 0 && range[1] < size[i]) {
        count = Notation.limited(count * (range[1] - range[0] + 1), word);
        axes.add(IntStream.rangeClosed(range[0], range[1]).mapToObj(k -> "[" + k + "]").toList());
      }
    }
    if (axes.size() != size.length + 1) {
      throw new InputException(
          word + " does not fit the array " + id + " of size " + Arrays.toString(size),
          "Give one index for each dimension, counted from 0.");
    }
    budget.spend(count);
    return axes;
  }

  private static List<String> product(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + tail)).toList();
  }

  private static String[] indices(String brackets) {
    return brackets.substring(1, brackets.length() - 1).split("]\\[", -1);
  }
}
