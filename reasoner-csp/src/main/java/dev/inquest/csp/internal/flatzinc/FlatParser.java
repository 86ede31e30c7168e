package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads FlatZinc. */
final class FlatParser {
  private final Lexer lexer;
  private final Map<String, FlatVariable> variables = new LinkedHashMap<>();
  private final Map<String, FlatTerm> named = new HashMap<>();
  private final Map<String, String> outputs = new LinkedHashMap<>();
  private final List<Call> calls = new ArrayList<>();
  private Token token;

  FlatParser(Lexer lexer) {
    this.lexer = lexer;
    token = lexer.next();
  }

  FlatModel model(Cancellation cancellation) {
    try {
      while (!token.is("solve")) {
        cancellation.check();
        item();
      }
      int solve = take().start();
      annotations();
      boolean optimises = accept("minimize") || accept("maximize");
      if (optimises) {
        term(false);
      } else {
        expect("satisfy");
      }
      expect(";");
      if (token.kind() != Token.Kind.END) {
        throw unexpected("the end of the file");
      }
      return new FlatModel(variables, calls, outputs, solve, optimises);
    } catch (InputException e) {
      throw e.at(lexer.place(token.start()));
    }
  }

  private void item() {
    int start = token.start();
    if (token.kind() == Token.Kind.END) {
      throw unexpected("a solve item");
    } else if (accept("predicate")) {
      while (!token.is(";") && token.kind() != Token.Kind.END) {
        take();
      }
    } else if (accept("constraint")) {
      String name = name();
      expect("(");
      calls.add(new Call(name, terms(")", false), annotations(), start, token.end()));
    } else {
      declaration(start);
    }
    expect(";");
  }

  private void declaration(int start) {
    boolean array = accept("array");
    if (array) {
      expect("[");
      terms("]", false);
      expect("of");
    }
    boolean unknown = accept("var");
    FlatVariable type = type();
    expect(":");
    String name = name();
    if (named.containsKey(name)) {
      throw new InputException("'" + name + "' is declared twice", "Rename one of the two.");
    }
    Map<String, List<FlatTerm>> annotations = annotations();
    if (unknown && !array) {
      variables.put(name, new FlatVariable(name, type.type(), type.values(), start));
      if (accept("=")) {
        calls.add(Call.implied("int_eq", start, new FlatTerm.Name(name), term(false)));
      }
      named.put(name, new FlatTerm.Name(name));
      return;
    }
    expect("=");
    FlatTerm value = term(false);
    named.put(name, value);
    FlatTerm values = type.values();
    if (unknown && values != null) {
      value.items().forEach(cell -> calls.add(Call.implied("set_in", start, cell, values)));
    }
    annotations.getOrDefault("output_array", List.of()).forEach(shape -> name(name, shape, value));
  }

  private void name(String array, FlatTerm shape, FlatTerm value) {
    List<List<String>> dimensions = new ArrayList<>();
    double size = 1;
    for (FlatTerm dimension : shape.items()) {
      if (!(dimension instanceof FlatTerm.Interval range)
          || (size *= range.max() - range.min() + 1.0) > value.items().size()
          || size < 1) {
        return;
      }
      dimensions.add(
          LongStream.rangeClosed(range.min(), range.max()).mapToObj(Long::toString).toList());
    }
    List<String> cells = FlatModel.cells(array, dimensions);
    for (int i = 0; i < cells.size(); i++) {
      if (value.items().get(i) instanceof FlatTerm.Name variable) {
        outputs.putIfAbsent(variable.name(), cells.get(i));
      }
    }
  }

  private FlatVariable type() {
    FlatVariable.Type type = FlatVariable.Type.FOREIGN;
    FlatTerm values = null;
    if (accept("set")) {
      expect("of");
      type();
    } else if (accept("bool")) {
      type = FlatVariable.Type.BOOL;
    } else if (accept("int")) {
      type = FlatVariable.Type.INT;
    } else if (!accept("float") && !accept("string")) {
      if (token.kind() == Token.Kind.NAME) {
        throw unexpected("a type or a constraint");
      }
      FlatTerm term = term(false);
      if (term instanceof FlatTerm.Interval || term instanceof FlatTerm.Listed) {
        type = FlatVariable.Type.INT;
        values = term;
      } else if (!(term instanceof FlatTerm.Foreign)) {
        throw unexpected("a range");
      }
    }
    return new FlatVariable("", type, values, 0);
  }

  private Map<String, List<FlatTerm>> annotations() {
    Map<String, List<FlatTerm>> annotations = new HashMap<>();
    while (accept("::")) {
      annotations.put(name(), accept("(") ? terms(")", true) : List.of());
    }
    return Map.copyOf(annotations);
  }

  private List<FlatTerm> terms(String close, boolean inAnnotation) {
    List<FlatTerm> terms = new ArrayList<>();
    while (!token.is(close)) {
      terms.add(term(inAnnotation));
      if (!accept(",")) {
        break;
      }
    }
    expect(close);
    return terms;
  }

  private FlatTerm term(boolean inAnnotation) {
    if (accept("[")) {
      return new FlatTerm.Array(terms("]", inAnnotation));
    }
    if (accept("{")) {
      List<FlatTerm> members = terms("}", false);
      return members.contains(new FlatTerm.Foreign())
          ? new FlatTerm.Foreign()
          : new FlatTerm.Listed(members.stream().map(FlatTerm::number).toList());
    }
    if (token.kind() == Token.Kind.STRING) {
      return new FlatTerm.Text(take().unquoted());
    }
    if (token.is("true") || token.is("false")) {
      return new FlatTerm.Whole(take().is("true") ? 1 : 0);
    }
    if (token.kind() == Token.Kind.NAME) {
      return reference(inAnnotation);
    }
    FlatTerm first = number();
    if (!accept("..")) {
      return first;
    }
    FlatTerm last = number();
    return first instanceof FlatTerm.Whole && last instanceof FlatTerm.Whole
        ? new FlatTerm.Interval(first.number(), last.number())
        : new FlatTerm.Foreign();
  }

  private FlatTerm reference(boolean inAnnotation) {
    FlatTerm known = named.get(token.text());
    if (known == null && !inAnnotation) {
      throw new InputException(
          "'" + token.text() + "' is not declared", "Declare it above, or check the spelling.");
    }
    take();
    if (known == null || token.is("(")) {
      if (accept("(")) {
        terms(")", true);
      }
      return new FlatTerm.Foreign();
    }
    if (!accept("[")) {
      return known;
    }
    long index = term(false).number();
    if (index < 1 || index > known.items().size()) {
      throw new InputException("the index " + index + " is outside its array", "Correct it.");
    }
    expect("]");
    return known.items().get((int) index - 1);
  }

  private FlatTerm number() {
    boolean negative = !accept("+") && accept("-");
    if (token.kind() != Token.Kind.NUMBER) {
      throw unexpected("a value");
    }
    String digits = take().text();
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : 10;
    if (radix == 10 && !digits.chars().allMatch(Character::isDigit)) {
      return new FlatTerm.Foreign();
    }
    try {
      long value = Long.parseLong(radix == 10 ? digits : digits.substring(2), radix);
      return new FlatTerm.Whole(negative ? -value : value);
    } catch (NumberFormatException e) {
      throw Range.overflow(digits);
    }
  }

  private String name() {
    if (token.kind() != Token.Kind.NAME) {
      throw unexpected("a name");
    }
    return take().text();
  }

  private Token take() {
    Token taken = token;
    token = lexer.next();
    return taken;
  }

  private boolean accept(String word) {
    boolean found = token.is(word);
    if (found) {
      take();
    }
    return found;
  }

  private void expect(String word) {
    if (!accept(word)) {
      throw unexpected("'" + word + "'");
    }
  }

  private InputException unexpected(String wanted) {
    String found =
        token.kind() == Token.Kind.END ? "the end of the file" : "'" + token.text() + "'";
    return new InputException(
        "expected " + wanted + ", but found " + found,
        "Check that the file is whole, and is FlatZinc as 'minizinc -c' writes it.");
  }
}
