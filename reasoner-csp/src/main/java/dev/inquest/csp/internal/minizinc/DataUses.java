package dev.inquest.csp.internal.minizinc;

import dev.inquest.csp.internal.flatzinc.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the parameters that a rule reads, where its loops alone decide their values. */
final class DataUses {
  private static final int MOST_USES = 8;
  private static final int LONGEST_ARRAY = 12;
  private static final Set<String> NO_CALLS = Set.of("not", "if", "then", "else", "elseif", "in");

  /**
   * A parameter or a cell.
   *
   * @param value MiniZinc that gives it as a string, which is empty if there is nothing to show
   */
  record Use(String text, String value) {}

  private final Map<String, Declaration> declared = new HashMap<>();
  private final Set<String> indexSets = new HashSet<>();

  DataUses(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      declared.put(declaration.name(), declaration);
      declaration.dimensions().forEach(dimension -> indexSets.add(dimension.text()));
    }
  }

  List<Use> of(ConstraintItem rule) {
    Span body = rule.body();
    Set<String> inner = boundIn(body);
    Set<Use> uses = new LinkedHashSet<>();
    for (int i = 0; i < body.size() && uses.size() < MOST_USES; i++) {
      String name = body.get(i).text();
      Declaration declaration = declared.get(name);
      if (declaration == null
          || !declaration.isData()
          || inner.contains(name)
          || rule.variables().contains(name)
          || indexSets.contains(name)) {
        continue;
      }
      if (declaration.dimensions().isEmpty()) {
        uses.add(new Use(name, "show(" + name + ")"));
      } else if (body.get(i + 1).is("[") && isFixed(body.inside(i + 1), inner, rule)) {
        int end = body.after(i + 1);
        uses.add(cell(body.slice(i, end)));
        i = end - 1;
      } else {
        String value = "if length(%s) <= %d then show(%1$s) else \"\" endif";
        uses.add(new Use(name, value.formatted(name, LONGEST_ARRAY)));
      }
    }
    rule.loops().forEach(loop -> uses.addAll(cellsIn(loop, rule)));
    return uses.stream().limit(MOST_USES).toList();
  }

  /** Returns the cells that decide whether an instance exists, as in {@code d in leave[n]}. */
  private List<Use> cellsIn(Span generators, ConstraintItem rule) {
    Set<String> inner = new HashSet<>();
    generators.split(",").forEach(part -> inner.addAll(boundIn(part)));
    List<Use> cells = new ArrayList<>();
    for (int i = 0; i < generators.size(); i++) {
      String name = generators.get(i).text();
      Declaration declaration = declared.get(name);
      if (declaration != null
          && declaration.isData()
          && !inner.contains(name)
          && !rule.variables().contains(name)
          && generators.get(i + 1).is("[")
          && isFixed(generators.inside(i + 1), inner, rule)) {
        cells.add(cell(generators.slice(i, generators.after(i + 1))));
      }
    }
    return cells;
  }

  private static Use cell(Span cell) {
    // The rule may read the cell only where it exists.
    return new Use(cell.text(), "(show(" + cell.text() + ") default \"\")");
  }

  private boolean isFixed(Span index, Set<String> inner, ConstraintItem rule) {
    for (int i = 0; i < index.size(); i++) {
      String word = index.get(i).text();
      Declaration declaration = rule.variables().contains(word) ? null : declared.get(word);
      if (inner.contains(word) || (declaration != null && declaration.varies())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the names that a {@code let} or a generator brings in. */
  private static Set<String> boundIn(Span body) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < body.size(); i++) {
      int last = i;
      while (body.isName(last) && body.get(last + 1).is(",") && body.isName(last + 2)) {
        last += 2;
      }
      Token before = body.get(i - 1);
      boolean inCall =
          before.is("(") && body.isName(i - 2) && !NO_CALLS.contains(body.get(i - 2).text());
      if (before.is(":")
          || (body.get(last + 1).is("in") && (inCall || before.is(",") || before.is("|")))) {
        names.add(body.get(i).text());
      }
    }
    return names;
  }
}
