package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** FlatZinc. Each constraint is a suspect, and the declarations are trusted. */
public final class FlatZincFormat implements Format {
  private static final Pattern COMPILED =
      Pattern.compile("X_INTRODUCED_\\d+_?\\s*(::|[;=])|::\\s*output_(var\\b|array\\()");

  @Override
  public String name() {
    return "flatzinc";
  }

  @Override
  public String description() {
    return "Constraint models in FlatZinc, as the MiniZinc compiler writes them.";
  }

  @Override
  public Match match(Input input) {
    return input.extension().equals("fzn")
            || (!input.extension().equals("mzn") && COMPILED.matcher(input.head()).find())
        ? Match.BY_NAME
        : Match.NONE;
  }

  @Override
  public Document<Constraint> read(Input input, ReadContext context) {
    Lexer lexer = new Lexer(input.text(), input.name());
    FlatModel model = FlatModel.read(lexer, context.cancellation());
    if (model.optimises()) {
      context.warn(lexer.place(model.solve()), FlatModel.OBJECTIVE_IGNORED);
    }
    CspSyntax syntax = (CspSyntax) context.syntax(new CspLogic());
    Map<String, Variable> variables = declare(model, syntax, lexer, context);
    Builtins builtins = new Builtins(name -> Objects.requireNonNull(variables.get(name)));
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax).comments(Comments.of(input));
    Map<String, Call> suspects = new HashMap<>();
    Map<String, List<Source>> omitted = new LinkedHashMap<>();
    int written = 0;
    int implied = 0;
    for (Call call : model.calls()) {
      context.cancellation().check();
      Source place = lexer.place(call.start());
      boolean trusted = call.start() == call.end();
      String id = trusted ? "declared-" + ++implied : Integer.toString(++written);
      if (!builtins.knows(call) || !call.variables().allMatch(variables::containsKey)) {
        omitted.computeIfAbsent(call.name(), key -> new ArrayList<>()).add(place);
        continue;
      }
      try {
        Sentence<Constraint> sentence =
            Sentence.of(id, new Intension(builtins.condition(call)), place);
        if (trusted) {
          dpi.trust(sentence);
        } else {
          dpi.suspect(sentence);
          suspects.put(id, call);
        }
      } catch (InputException e) {
        throw e.at(place);
      }
    }
    omitted.forEach(
        (name, places) ->
            dpi.omit(
                "%s: The constraint '%s' is left out (%d in all): only the built-ins over whole numbers and truth values are read."
                    .formatted(places.get(0), name, places.size())));
    return new FlatZincDocument(dpi.build(), input, suspects, variables);
  }

  private static Map<String, Variable> declare(
      FlatModel model, CspSyntax syntax, Lexer lexer, ReadContext context) {
    Map<String, Variable> variables = new HashMap<>();
    Set<String> names = new LinkedHashSet<>(model.outputs().keySet());
    names.addAll(model.variables().keySet());
    boolean warned = false;
    for (String name : names) {
      FlatVariable variable = model.variable(name);
      Source place = lexer.place(variable.offset());
      if (variable.isUnbounded() && !warned) {
        context.warn(place, FlatVariable.unbounded(name) + ", as is any other such variable");
        warned = true;
      }
      try {
        if (variable.type() != FlatVariable.Type.FOREIGN) {
          variables.put(
              name, syntax.variable(model.outputs().getOrDefault(name, name), variable.domain()));
        }
      } catch (InputException e) {
        throw e.at(place);
      }
    }
    return variables;
  }
}
