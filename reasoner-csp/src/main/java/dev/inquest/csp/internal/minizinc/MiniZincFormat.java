package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.flatzinc.Comments;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.FlatZincFormat;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** MiniZinc. Each instance of a constraint item is a suspect, and the declarations are trusted. */
public final class MiniZincFormat implements Format {
  static final Option DATA =
      new Option("data", Option.FILE, true, "MiniZinc: the model's data, as .dzn or .json.");
  static final Option COMPILER =
      new Option("minizinc", Option.PROGRAM, false, "MiniZinc: the compiler. Default: minizinc.");
  private static final Option SOLUTION =
      new Option(
          "solution",
          Option.FILE,
          true,
          "MiniZinc: a .dzn with a solution that should be allowed.");
  private static final Pattern ITEM =
      Pattern.compile(
          "(?m)^[ \t]*+(include\\s++\"[^\"\n"
              + "]*\\.mzn\"\\s*+;|solve\\s++(satisfy\\s*+;|m..imize\\b|::))");

  @Override
  public String name() {
    return "minizinc";
  }

  @Override
  public String description() {
    return "Constraint models in MiniZinc. It needs the MiniZinc compiler.";
  }

  @Override
  public Match match(Input input) {
    return Set.of("mzn", "dzn").contains(input.extension())
            || (ITEM.matcher(input.head()).find()
                && new FlatZincFormat().match(input) == Match.NONE)
        ? Match.BY_NAME
        : Match.NONE;
  }

  @Override
  public List<Option> options() {
    return List.of(DATA, SOLUTION, COMPILER);
  }

  @Override
  public Optional<String> role(Input input) {
    if (input.extension().equals("dzn")) {
      return Optional.of(DATA.name());
    }
    boolean part = input.extension().equals("mzn") && !input.head().matches("(?s).*\\bsolve\\b.*");
    return part ? Optional.of(COMPANION) : Optional.empty();
  }

  @Override
  public Document<Constraint> read(Input input, ReadContext context) {
    try {
      if (input.extension().equals("dzn")) {
        throw new InputException(
            "this is data, not a model",
            "Name the .mzn file, and give this one with " + Option.mention(DATA.name()) + ".");
      }
      return translate(input, context);
    } catch (InputException e) {
      throw e.at(input.line(0));
    }
  }

  private static Document<Constraint> translate(Input input, ReadContext context) {
    List<Input> data =
        context.values(DATA).stream().map(name -> context.open(Path.of(name))).toList();
    String program = context.values(COMPILER).stream().findFirst().orElse("minizinc");
    Compiler compiler = new Compiler(program, context.cancellation());
    Sources sources = new Sources(input, data, context, compiler);
    CspSyntax syntax = (CspSyntax) context.syntax(new CspLogic());
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    sources.models.forEach(file -> dpi.comments(Comments.of(file.input())));
    Translation translation = new Translation(sources, compiler, context, dpi);
    FlatModel declared = translation.declarations();
    ModelVariables variables = new ModelVariables(sources.declarations, declared, syntax, context);
    variables.trust(declared, dpi, context.cancellation());
    MiniZincSentences sentences = new MiniZincSentences(sources, compiler, variables, context);
    Map<String, Instance> instances = translation.rules(variables, sentences);
    syntax.identifyBy(MiniZincSentences::spelledOut);
    if (context.isMain()) {
      syntax.speak(sentences);
      for (String name : context.values(SOLUTION)) {
        Constraint solution = sentences.solution(name);
        dpi.test(
            TestCase.possible(
                name, List.of(Sentence.of(syntax.id(solution), solution, Source.of(name)))));
      }
    }
    return new MiniZincDocument(dpi.build(), sources, instances, sentences);
  }
}
