package dev.inquest.csp.internal.minizinc;

import dev.inquest.text.TextEdits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The copies of a model's files for one run of the compiler. Each keeps its lines in place. */
final class Copies {
  private static final int MOST_CELLS = 1_000_000;
  static final String TOO_LARGE = "the array has more than " + MOST_CELLS + " variables";

  private final Sources sources;
  private final Map<SourceFile, TextEdits> edits = new LinkedHashMap<>();

  /** Begins with no solve item and no output, and with each variable marked. */
  Copies(Sources sources) {
    this.sources = sources;
    sources.dropped.forEach(dropped -> drop(dropped.file(), dropped.item()));
    for (Sources.Include include : sources.includes) {
      edits(include.file())
          .replace(
              include.name().start(), include.name().end(), '"' + include.included().copy() + '"');
    }
    for (int k = 0; k < sources.declarations.size(); k++) {
      if (sources.declarations.get(k).isVariable()) {
        mark(k, sources.declarations.get(k));
      }
    }
  }

  private TextEdits edits(SourceFile file) {
    return edits.computeIfAbsent(file, SourceFile::edits);
  }

  private void insert(SourceFile file, int offset, String text) {
    edits(file).replace(offset, offset, text);
  }

  void drop(SourceFile file, Span item) {
    file.blank(edits(file), item.start(), file.end(item));
  }

  private void mark(int k, Declaration declaration) {
    String name = declaration.name();
    List<Span> dimensions = declaration.dimensions();
    int count = dimensions.size();
    StringBuilder marks = new StringBuilder("constraint inquest_cells(" + k + ", ");
    marks.append(count == 0 ? "[" + name + "])" : "array1d(" + name + "))");
    String size = "1.0";
    for (int d = 1; d <= count; d++) {
      String set = (count == 1 ? "index_set(" : "index_set_" + d + "of" + count + "(") + name + ")";
      marks.append(" /\\ inquest_indices(%d, %d, %s)".formatted(k, d, each("show", set)));
      String written = dimensions.get(d - 1).text();
      size += Set.of("int", "_", "").contains(written) ? "" : " * card(" + written + ")";
    }
    declaration
        .domain()
        .map(domain -> "inquest_few(" + domain.text() + ")")
        .ifPresent(
            few ->
                marks.append(
                    " /\\ inquest_names(%d, %s, %s)"
                        .formatted(k, each("", few), each("show", few))));
    String limit =
        "int: inquest_size%d = assert(%s <= %d, \"%s\", 0); "
            .formatted(k, size, MOST_CELLS, TOO_LARGE);
    // Before the item, since what follows it may lack its semicolon.
    insert(declaration.file(), declaration.item().start(), limit + marks + "; ");
  }

  private static String each(String function, String set) {
    return "[" + function + "(inquest_each) | inquest_each in " + set + "]";
  }

  /** Leaves of a rule only a dot on standard output for each instance, to count them cheaply. */
  void count(ConstraintItem rule) {
    if (rule.loops().isEmpty()) {
      drop(rule.file(), rule.item());
    } else {
      insert(rule.file(), rule.body().start(), "trace_stdout(\".\", true)");
      rule.file().blank(edits(rule.file()), rule.body().start(), rule.body().end());
    }
  }

  /** Lets each instance of a rule hold only where a new variable, its guard, is true. */
  void guard(int number, ConstraintItem rule, List<DataUses.Use> uses) {
    rule.wrappers()
        .forEach(name -> rule.file().blank(edits(rule.file()), name.start(), name.end()));
    insert(
        rule.file(),
        rule.body().start(),
        guard(
            number,
            rule.variables().stream().map(name -> "show(" + name + ")").toList(),
            uses.stream().map(DataUses.Use::value).toList()));
    insert(rule.file(), rule.body().end(), ")))");
  }

  private static String guard(int number, List<String> loop, List<String> data) {
    return "(let {var bool: inquest_guard} in inquest_instance(%d, %s, %s, inquest_guard) /\\ (inquest_guard -> ("
        .formatted(number, loop, data);
  }

  /** Returns an item that guards an expression, as the rule of this number. */
  static String guarded(int number, String expression) {
    return "constraint " + guard(number, List.of(), List.of()) + expression + ")));";
  }

  /** Returns the texts by their names, in the order in which the compiler is to take them. */
  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.concat(sources.models.stream(), sources.data.stream())
        .forEach(file -> texts.put(file.copy(), edits(file).apply()));
    return texts;
  }
}
