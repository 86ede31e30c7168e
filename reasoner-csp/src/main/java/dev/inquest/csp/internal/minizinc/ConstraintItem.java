package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Source;
import dev.inquest.csp.internal.flatzinc.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A constraint item, taken apart into the loops that can be entered and the body inside them.
 *
 * @param expression all that follows the keyword and the name
 * @param label the name that its author gave it, or an empty text
 * @param loops the generators of each {@code forall}, from the outside in
 * @param variables those of the loops
 * @param wrappers calls around a loop that mean nothing, such as {@code redundant_constraint}
 */
record ConstraintItem(
    SourceFile file,
    Span item,
    Span expression,
    String label,
    List<Span> loops,
    List<String> variables,
    List<Token> wrappers,
    Span body) {
  private static final Set<String> WRAPPERS =
      Set.of("redundant_constraint", "symmetry_breaking_constraint", "implied_constraint");
  private static final Pattern SHAPE = Pattern.compile("index_set(_\\dof\\d)?|length");

  /**
   * Takes an item apart.
   *
   * @param varies tells the names that a loop cannot be entered with
   */
  static ConstraintItem of(SourceFile file, Span item, Predicate<String> varies) {
    boolean named = item.get(1).is("::") && item.get(2).kind() == Token.Kind.STRING;
    Span expression = item.from(named ? 3 : 1);
    String label = named ? item.get(2).unquoted() : "";
    List<Span> loops = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    List<Token> wrappers = new ArrayList<>();
    Span body = expression;
    while (true) {
      Span head = withoutAnnotations(body);
      if (head.size() < body.size() && body.get(head.size() + 1).kind() == Token.Kind.STRING) {
        label = label.isEmpty() && loops.isEmpty() ? body.get(head.size() + 1).unquoted() : label;
        body = head.size() + 2 == body.size() ? head : body;
      }
      boolean wrapped = WRAPPERS.contains(head.get(0).text());
      int open = wrapped ? 1 : 0;
      if (head.get(open).is("(") && head.after(open) == head.size()) {
        wrappers.addAll(head.tokens().subList(0, open));
        body = head.inside(open);
        continue;
      }
      List<Span> loop = loop(head);
      List<String> bound = loop.isEmpty() ? List.of() : bound(loop.get(0));
      if (bound.isEmpty()
          || !Collections.disjoint(bound, variables)
          || dependsOn(loop.get(0), varies)) {
        return new ConstraintItem(file, item, expression, label, loops, variables, wrappers, body);
      }
      loops.add(loop.get(0));
      variables.addAll(bound);
      body = loop.get(1);
    }
  }

  /** Returns a call or a bracket without the annotations after it; anything else as it is. */
  private static Span withoutAnnotations(Span span) {
    int end = span.isName(0) ? 1 : 0;
    while (span.get(end).is("(")) {
      end = span.after(end);
    }
    int at = end;
    while (span.get(at).is("::")) {
      at = span.after(at + 1);
      at = span.get(at).is("(") ? span.after(at) : at;
    }
    return end > 0 && at == span.size() ? span.slice(0, end) : span;
  }

  /** Returns the generators and the body of a {@code forall}, in either of its two forms. */
  private static List<Span> loop(Span call) {
    if (!call.get(0).is("forall") || !call.get(1).is("(")) {
      return List.of();
    }
    int second = call.after(1);
    Span first = call.inside(1);
    if (call.get(second).is("(") && call.after(second) == call.size()) {
      return List.of(first, call.inside(second));
    }
    if (second == call.size() && first.get(0).is("[") && first.after(0) == first.size()) {
      List<Span> sides = first.inside(0).split("|");
      return sides.size() == 2 ? List.of(sides.get(1), sides.get(0)) : List.of();
    }
    return List.of();
  }

  private static List<String> bound(Span generators) {
    return generators.split(",").stream()
        .map(part -> part.get(0).text())
        .filter(name -> !name.equals("_"))
        .toList();
  }

  private static boolean dependsOn(Span generators, Predicate<String> varies) {
    return IntStream.range(0, generators.size())
        .anyMatch(
            i ->
                varies.test(generators.get(i).text())
                    && !(generators.get(i + 1).is(")")
                        && SHAPE.matcher(generators.get(i - 2).text()).matches()));
  }

  /** Returns the same item as one piece. */
  ConstraintItem whole() {
    return new ConstraintItem(
        file, item, expression, label, List.of(), List.of(), List.of(), expression);
  }

  Source place() {
    return file.place(item.start());
  }

  boolean covers(Source source) {
    return source.file().equals(place().file())
        && place().line() <= source.line()
        && source.line() <= file.place(item.end()).line();
  }
}
