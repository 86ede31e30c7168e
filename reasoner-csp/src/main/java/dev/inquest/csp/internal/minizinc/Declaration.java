package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An item that declares a variable, a parameter or a function. */
record Declaration(SourceFile file, Span item, Span type, String name, boolean isFunction) {
  private static final Set<String> OTHER_ITEMS =
      Set.of("constraint", "solve", "output", "include", "enum", "annotation", "test", "type");
  private static final Set<String> TYPES = Set.of("int", "bool", "float", "set", "any");

  static Optional<Declaration> of(SourceFile file, Span item) {
    if (item.get(0).is("predicate")) {
      return Optional.of(new Declaration(file, item, item.slice(0, 1), item.get(1).text(), true));
    }
    int colon = item.find(":");
    return OTHER_ITEMS.contains(item.get(0).text()) || colon < 0 || !item.isName(colon + 1)
        ? Optional.empty()
        : Optional.of(
            new Declaration(
                file,
                item,
                item.slice(0, colon),
                item.get(colon + 1).text(),
                item.get(0).is("function") || item.get(colon + 2).is("(")));
  }

  Source place() {
    return file.place(item.start());
  }

  /** Tells whether its value may be unknown until the model is solved. */
  boolean varies() {
    return Stream.of("var", "any", "predicate").anyMatch(word -> type.find(word) >= 0);
  }

  boolean isVariable() {
    return !isFunction && type.find("var") >= 0;
  }

  /** Tells whether it is a parameter that a person could check. */
  boolean isData() {
    return !isFunction && !varies() && type.find("string") < 0 && type.find("ann") < 0;
  }

  /** Returns the index sets; none unless it is an array. */
  List<Span> dimensions() {
    if (type.get(0).is("list")) {
      return List.of(new Span(List.of()));
    }
    return type.get(0).is("array") && type.get(1).is("[") ? type.inside(1).split(",") : List.of();
  }

  /** Returns the values that a variable is declared with, unless it has only a type. */
  Optional<Span> domain() {
    Span rest = type.from(type.find("var") + 1);
    rest = rest.get(0).is("opt") ? rest.from(1) : rest;
    return TYPES.contains(rest.get(0).text()) ? Optional.empty() : Optional.of(rest);
  }
}
