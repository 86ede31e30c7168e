package dev.inquest.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small model that writes itself in each format, and knows its products as sets of bits. */
final class RandomModel {
  enum Notation {
    UVL,
    FEATUREIDE,
    SXFM
  }

  record Constraint(String uvl, String xml, String clause, IntPredicate holds) {}

  private record Group(int least, int most) {}

  final int size;
  final List<String> names = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();

  /** By their ids. */
  final Map<String, IntPredicate> relations = new LinkedHashMap<>();

  private final int[] parent;
  private final boolean[] mandatory;
  private final Map<Integer, Group> groups = new HashMap<>();
  private final Random random;
  private final Notation notation;

  RandomModel(Random random, Notation notation) {
    this.random = random;
    this.notation = notation;
    size = 4 + random.nextInt(5);
    parent = new int[size];
    mandatory = new boolean[size];
    for (int f = 0; f < size; f++) {
      names.add(List.of("F", "F", "Größe ", "a&b").get(random.nextInt(4)) + f);
      parent[f] = f == 0 ? -1 : random.nextInt(Math.min(f, 3));
    }
    for (int f = 0; f < size; f++) {
      relate(f);
    }
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      constraints.add(constraint());
    }
  }

  private void relate(int f) {
    List<Integer> children = children(f);
    int n = children.size();
    if (n > 0 && random.nextBoolean()) {
      boolean free = notation != Notation.FEATUREIDE && random.nextBoolean();
      int least = free ? random.nextInt(n + 1) : 1;
      int most = free ? least + random.nextInt(n - least + 1) : random.nextBoolean() ? 1 : n;
      groups.put(f, new Group(least, most));
      if (least > 0 || most < n) {
        relations.put(
            id("group", f),
            p -> {
              long count = children.stream().filter(c -> has(p, c)).count();
              return !has(p, f) || (least <= count && count <= most);
            });
      }
      return;
    }
    for (int child : children) {
      mandatory[child] = random.nextInt(3) == 0;
      if (mandatory[child]) {
        relations.put(id("mandatory", child), p -> !has(p, f) || has(p, child));
      }
    }
  }

  private String id(String kind, int f) {
    return kind + "-" + names.get(f).replaceAll("[ &]", "_");
  }

  static boolean has(int product, int feature) {
    return (product >> feature & 1) == 1;
  }

  List<Integer> children(int f) {
    return IntStream.range(0, size).filter(c -> parent[c] == f).boxed().toList();
  }

  int parent(int f) {
    return parent[f];
  }

  boolean isOptional(int f) {
    return f > 0 && !mandatory[f] && !groups.containsKey(parent[f]);
  }

  /** Returns the sets of features that have the root, and the parent of each member. */
  IntStream subtrees() {
    return IntStream.range(0, 1 << size)
        .filter(p -> has(p, 0))
        .filter(p -> IntStream.range(1, size).allMatch(f -> !has(p, f) || has(p, parent[f])));
  }

  String quoted(int f) {
    return names.get(f).startsWith("F") ? names.get(f) : '"' + names.get(f) + '"';
  }

  private String escaped(int f) {
    return names.get(f).replace("&", "&amp;");
  }

  Constraint constraint() {
    return join(random.nextInt(4) == 0 ? join(literal(), literal()) : literal(), literal());
  }

  private Constraint literal() {
    int f = 1 + random.nextInt(size - 1);
    String xml = "<var>" + escaped(f) + "</var>";
    return random.nextBoolean()
        ? new Constraint(quoted(f), xml, "_" + f, p -> has(p, f))
        : new Constraint("!" + quoted(f), "<not>" + xml + "</not>", "~_" + f, p -> !has(p, f));
  }

  private Constraint join(Constraint a, Constraint b) {
    int kind = notation == Notation.SXFM ? 0 : random.nextInt(7) / 2;
    String tag = List.of("disj", "imp", "eq", "conj").get(kind);
    return new Constraint(
        "(" + a.uvl + List.of(" | ", " => ", " <=> ", " & ").get(kind) + b.uvl + ")",
        "<" + tag + ">" + a.xml + b.xml + "</" + tag + ">",
        a.clause + " or " + b.clause,
        List.<IntPredicate>of(
                a.holds.or(b.holds),
                a.holds.negate().or(b.holds),
                p -> a.holds.test(p) == b.holds.test(p),
                a.holds.and(b.holds))
            .get(kind));
  }

  /** Returns the file. With {@code comments}, they stand wherever they may. */
  String text(boolean comments) {
    List<String> lines = new ArrayList<>();
    switch (notation) {
      case UVL -> {
        lines.add("features");
        uvl(0, "\t", lines);
        lines.add("constraints");
        constraints.forEach(c -> lines.add("\t" + c.uvl));
      }
      case FEATUREIDE -> {
        Collections.addAll(lines, "<featureModel>", "<struct>");
        xml(0, "\t", lines);
        Collections.addAll(lines, "</struct>", "<constraints>");
        constraints.forEach(c -> lines.add("\t<rule>" + c.xml + "</rule>"));
        Collections.addAll(lines, "</constraints>", "</featureModel>");
      }
      case SXFM -> {
        Collections.addAll(lines, "<feature_model>", "<feature_tree>");
        sxfm(0, "", "r", lines);
        Collections.addAll(lines, "</feature_tree>", "<constraints>");
        constraints.forEach(c -> lines.add("c" + lines.size() + ": " + c.clause));
        Collections.addAll(lines, "</constraints>", "</feature_model>");
      }
    }
    List<String> forms =
        !comments
            ? List.of("$0")
            : notation == Notation.UVL
                ? List.of(
                    "$0", "$0 // \"a /*", "$1/* ( */ $2", "// b\n$0\n", "$0 /* c\nconstraints\n*/")
                : List.of("$0", "$0 <!-- :o a [1,1] -->", "<!-- <rule>\n: b -->\n$0\n");
    return lines.stream()
        .map(line -> line.replaceFirst("(\t*)(.+)", forms.get(random.nextInt(forms.size()))))
        .collect(Collectors.joining("\n", "", random.nextBoolean() ? "\n" : ""));
  }

  private void uvl(int f, String margin, List<String> lines) {
    lines.add(margin + quoted(f));
    Group group = groups.get(f);
    String last = "";
    for (int child : children(f)) {
      String keyword =
          group == null
              ? (mandatory[child] ? "mandatory" : "optional")
              : group.equals(new Group(1, 1))
                  ? "alternative"
                  : group.equals(new Group(1, children(f).size()))
                      ? "or"
                      : "[" + group.least + ".." + group.most + "]";
      if (!keyword.equals(last)) {
        lines.add(margin + "\t" + keyword);
      }
      last = keyword;
      uvl(child, margin + "\t\t", lines);
    }
  }

  private void xml(int f, String margin, List<String> lines) {
    Group group = groups.get(f);
    String tag = group == null ? "and" : group.most == 1 ? "alt" : "or";
    // In a group the attribute means nothing.
    boolean marked = mandatory[f] || (!isOptional(f) && random.nextBoolean());
    String attributes = (marked ? " mandatory=\"true\"" : "") + " name=\"" + escaped(f) + "\"";
    if (children(f).isEmpty()) {
      lines.add(margin + "<feature" + attributes + "/>");
    } else {
      lines.add(margin + "<" + tag + attributes + ">");
      children(f).forEach(child -> xml(child, margin + "\t", lines));
      lines.add(margin + "</" + tag + ">");
    }
  }

  private void sxfm(int f, String margin, String mark, List<String> lines) {
    lines.add(margin + ":" + mark + " " + escaped(f) + " (_" + f + ")");
    Group group = groups.get(f);
    if (group == null) {
      children(f).forEach(c -> sxfm(c, margin + "\t", mandatory[c] ? "m" : "o", lines));
    } else {
      lines.add(margin + "\t:g [" + group.least + "," + group.most + "]");
      children(f).forEach(c -> sxfm(c, margin + "\t\t", "", lines));
    }
  }
}
