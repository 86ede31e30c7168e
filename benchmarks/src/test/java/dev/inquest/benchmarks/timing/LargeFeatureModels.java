package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** UVL models of Linux's size. */
final class LargeFeatureModels {
  private static final int FEATURES = 6_500;
  private static final int CONSTRAINTS = 3_500;
  private static final int SLIPS = 75;

  private final Random random = new Random(1);
  private final StringBuilder text = new StringBuilder("features\n");
  private int declared;

  private final List<Integer> optional = new ArrayList<>();

  private LargeFeatureModels() {}

  /** Has each variable of a DIMACS file as an optional feature, and each clause as a constraint. */
  static String flat(Path cnf) throws IOException {
    Map<String, String> names = new LinkedHashMap<>();
    StringBuilder constraints = new StringBuilder();
    for (String line : Files.readAllLines(cnf)) {
      List<String> words = List.of(line.strip().split("\\s+"));
      if (line.matches("c \\d+ \\S+")) {
        names.put(words.get(1), '"' + words.get(2) + '"');
      } else if (line.matches("-?\\d.*")) {
        constraints.append(
            words.subList(0, words.size() - 1).stream()
                .map(
                    literal ->
                        (literal.startsWith("-") ? "!" : "") + names.get(literal.replace("-", "")))
                .collect(Collectors.joining(" | ", "\t", "\n")));
      }
    }
    return "features\n\tLinux\n\t\toptional\n\t\t\t"
        + String.join("\n\t\t\t", names.values())
        + "\nconstraints\n"
        + constraints;
  }

  /**
   * Has a random tree, features that need some of its first third, and some that exclude what they
   * need.
   */
  static String generated() {
    return new LargeFeatureModels().write();
  }

  private String write() {
    feature(1, FEATURES, false);
    text.append("constraints\n");
    for (int i = 0; i < CONSTRAINTS; i++) {
      int library = optional.size() / 3;
      int needing = optional.get(library + random.nextInt(optional.size() - library));
      int needed = optional.get(random.nextInt(library));
      text.append("\tF%d => F%d\n".formatted(needing, needed));
      if (i % (CONSTRAINTS / SLIPS) == 0) {
        text.append("\tF%d => !F%d\n".formatted(needed, needing));
      }
    }
    return text.toString();
  }

  private void feature(int depth, int size, boolean isOptional) {
    if (isOptional) {
      optional.add(declared);
    }
    text.append("\t".repeat(depth)).append('F').append(declared++).append('\n');
    if (size == 1) {
      return;
    }
    // Only leaves are alternatives, so that what a feature needs is seldom ruled out by chance.
    boolean leaves = size > 2 && size < 7 && random.nextBoolean();
    text.append("\t".repeat(depth + 1))
        .append(leaves ? random.nextBoolean() ? "alternative\n" : "or\n" : "optional\n");
    for (int left = size - 1; left > 0; ) {
      int part = leaves ? 1 : 1 + random.nextInt(Math.min(left, 1 + size / 4));
      feature(depth + 2, part, !leaves);
      left -= part;
    }
  }
}
