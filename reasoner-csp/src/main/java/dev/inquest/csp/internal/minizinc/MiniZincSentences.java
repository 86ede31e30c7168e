package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Correction;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.correction.Language;
import dev.inquest.csp.internal.correction.Wording;
import dev.inquest.csp.internal.flatzinc.Call;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.Inlining;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Exists;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.syntax.Dialect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads test cases as MiniZinc, by compiling each with the model's declarations. */
final class MiniZincSentences implements Dialect {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
  private static final String CELL = "\\w++(?:\\[[\\w,]++])?";
  private static final Pattern CLAIM =
      Pattern.compile("(" + CELL + ") (!?=|[<>]=?) (-?" + CELL + ")");
  private static final Pattern SEPARATOR = Pattern.compile("(?m)^(-{10}|={10})");

  private static final String TYPED = "inquest_test.mzn";

  private final Map<String, Instance> instances = new ConcurrentHashMap<>();
  private final Sources sources;
  private final Compiler compiler;
  private final ModelVariables variables;
  private final ReadContext context;
  private final Map<String, Constraint> known = new ConcurrentHashMap<>();
  private final Map<String, Supplier<String>> code = new ConcurrentHashMap<>();

  MiniZincSentences(
      Sources sources, Compiler compiler, ModelVariables variables, ReadContext context) {
    this.sources = sources;
    this.compiler = compiler;
    this.variables = variables;
    this.context = context;
  }

  /** Accepts the text of an instance back, though it is more than MiniZinc. */
  void learn(Constraint formula, Instance instance) {
    known.put(formula.text(), formula);
    code.put(formula.text(), instance::code);
    instances.putIfAbsent(formula.text(), instance);
  }

  @Override
  public Optional<Wording> wording(Correction<Constraint> task) {
    Collection<List<String>> parameters =
        sources.declarations.stream()
            .filter(Declaration::isData)
            .collect(
                Collectors.groupingBy(
                    d -> d.type().text(),
                    LinkedHashMap::new,
                    Collectors.mapping(Declaration::name, Collectors.toList())))
            .values();
    return Optional.ofNullable(instances.get(task.wrong().text()))
        .map(instance -> task.written().orElseGet(instance::filled))
        .map(text -> new Wording(Language.MINIZINC, text, this::proposals, parameters));
  }

  /** Compiles many texts in one run, each on its own line, and again without those that fail. */
  private Map<String, Constraint> proposals(List<String> texts) {
    List<String> open = new ArrayList<>(texts);
    Map<String, Constraint> read = new HashMap<>();
    while (!open.isEmpty()) {
      String all =
          IntStream.range(0, open.size())
              .mapToObj(k -> Copies.guarded(k, open.get(k)))
              .collect(Collectors.joining("\n"));
      Compiler.Output output = compileWithDeclarations(all, context.cancellation());
      Map<String, SourceFile> files = Map.of(TYPED, source(""));
      FlatModel flat = output.model();
      List<Message> faults =
          flat == null
              ? List.of(Message.error(output.messages(), files))
              : undefined(output, files);
      if (flat != null && faults.isEmpty()) {
        Inlining inlining = variables.inline(flat, context.cancellation());
        for (Call call : flat.calls("inquest_instance")) {
          String text = open.get((int) call.argument(0).number());
          try {
            Constraint formula = inlining.implied(List.of(call.argument(3)), text);
            read.put(text, known.computeIfAbsent(text, unused -> formula));
          } catch (Inlining.Unsupported e) {
            // It is no proposal, as it could not be typed either.
          }
        }
        break;
      }
      List<String> bad =
          faults.stream()
              .flatMap(fault -> fault.places().stream())
              .filter(place -> place.line() > 0 && place.line() <= open.size())
              .map(place -> open.get(place.line() - 1))
              .toList();
      if (bad.isEmpty() && open.size() > 1) {
        read.putAll(proposals(open.subList(0, open.size() / 2)));
        read.putAll(proposals(open.subList(open.size() / 2, open.size())));
      }
      open.removeAll(bad.isEmpty() ? List.copyOf(open) : bad);
    }
    return read;
  }

  static SourceFile source(String text) {
    return new SourceFile(new Input(Path.of(""), "", text.getBytes(StandardCharsets.UTF_8)), "");
  }

  private Compiler.Output compileWithDeclarations(String items, Cancellation stop) {
    Copies copies = new Copies(sources);
    sources.rules.forEach(rule -> copies.drop(rule.file(), rule.item()));
    Map<String, String> texts = copies.texts();
    texts.put(TYPED, items);
    return compiler.compile(texts, stop);
  }

  /** An index outside its array would make a sentence false, in silence. */
  private static List<Message> undefined(Compiler.Output output, Map<String, SourceFile> files) {
    return Message.warnings(output.messages(), files).stream()
        .filter(warning -> warning.text().matches("(undefined result|model inconsistency).*"))
        .toList();
  }

  @Override
  public String code(Constraint formula) {
    return code.getOrDefault(formula.text(), () -> print(formula)).get();
  }

  @Override
  public Constraint parse(String text) {
    Constraint formula = known.get(text);
    if (formula != null) {
      return formula;
    }
    if (text.endsWith(".dzn")) {
      return solution(text);
    }
    formula = claim(text).orElseGet(() -> expression(text));
    known.put(text, formula);
    return formula;
  }

  /** A plain comparison, as questions about consequences have them, needs no compiler. */
  private Optional<Constraint> claim(String text) {
    Matcher claim = CLAIM.matcher(text);
    if (!claim.matches()) {
      return Optional.empty();
    }
    Operator relation =
        Stream.of(Operator.values())
            .filter(o -> o.sign().equals(claim.group(2)))
            .findFirst()
            .orElseThrow();
    return term(claim.group(1))
        .flatMap(
            left ->
                term(claim.group(3))
                    .map(right -> new Intension(Operation.of(relation, left, right))));
  }

  private Optional<Expression> term(String word) {
    if (word.equals("true") || word.equals("false")) {
      return Optional.of(Domain.BOOL.literal(word.equals("true") ? 1 : 0));
    }
    return word.matches("-?\\d{1,10}")
        ? Optional.of(new Constant(Long.parseLong(word)))
        : variables.find(word.replace(",", "]["));
  }

  private Constraint expression(String text) {
    SourceFile typed = source(text);
    if (typed.items().size() != 1) {
      throw new InputException(
          "this is not one expression", "Write a condition, such as x[1] < x[2].");
    }
    return compile(typed, typed.items().get(0).text(), typed.items().get(0).text());
  }

  /** Reads the assignments of a data file as one sentence. */
  Constraint solution(String name) {
    Input input = context.open(Path.of(name));
    String text = SEPARATOR.matcher(input.text()).replaceAll("");
    SourceFile file =
        new SourceFile(
            new Input(input.path(), input.name(), text.getBytes(StandardCharsets.UTF_8)), "");
    List<String> parts = new ArrayList<>();
    for (Span item : file.items()) {
      if (!item.get(0).is("_objective")) {
        parts.add(assignment(item, file.place(item.start())));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(
          input.line(0), "the file assigns no variable", "Write lines such as: x = 3;");
    }
    String all = String.join(" /\\ ", parts);
    code.put(name, () -> all);
    try {
      return compile(file, all, name);
    } catch (InputException e) {
      throw e.at(input.line(0));
    }
  }

  private String assignment(Span item, Source place) {
    String name = item.get(0).text();
    Declaration declaration =
        sources.declarations.stream()
            .filter(d -> d.isVariable() && d.name().equals(name) && item.get(1).is("="))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "'" + name + "' begins no assignment to a variable of the model",
                        "A solution has lines such as: x = 3; Parameters belong in the data."));
    String value = item.from(2).text();
    return declaration.dimensions().isEmpty()
        ? "(" + name + " = (" + value + "))"
        : "assert(length(%s) = length(%s), \"%1$s has another size\", array1d(%1$s) = array1d(%2$s))"
            .formatted(name, value);
  }

  private Constraint compile(SourceFile origin, String expression, String text) {
    origin.refuseIncludes(origin.tokens());
    Cancellation late = Cancellation.after(LONGEST_WAIT);
    Cancellation stop =
        () -> {
          if (late.requested()) {
            throw new InputException(
                "it takes over a minute to compile", "Write a smaller test case.");
          }
          return context.cancellation().requested();
        };
    Compiler.Output output = compileWithDeclarations(Copies.guarded(0, expression), stop);
    FlatModel flat = output.model();
    if (flat == null) {
      Message error = Message.error(output.messages(), Map.of());
      // Typed brackets are balanced, so this one may be the guard's.
      throw error.text().equals("syntax error, unexpected ')'")
          ? new InputException(
              "syntax error: an expression ends too early", "Look for a missing operand or endif.")
          : error.exception();
    }
    List<Message> undefined = undefined(output, Map.of());
    if (!undefined.isEmpty()) {
      throw undefined.get(0).exception();
    }
    try {
      return variables
          .inline(flat, stop)
          .implied(List.of(flat.calls("inquest_instance").get(0).argument(3)), text);
    } catch (Inlining.Unsupported e) {
      throw new InputException(
          String.valueOf(e.getMessage()), "Use whole numbers, enums and truth values only.");
    }
  }

  @Override
  public String print(Constraint formula) {
    return formula instanceof Intension ? typed(formula.text().replace("\"", "")) : formula.text();
  }

  @Override
  public String typed(String name) {
    return name.replace("][", ",");
  }

  /** Returns a sentence whose text changes just when its meaning does, as with new data. */
  static Constraint spelledOut(Constraint formula) {
    List<Expression> parts = List.of();
    if (formula instanceof Global global && global.atoms().isEmpty()) {
      parts = global.conditions();
    } else if (formula instanceof Exists exists) {
      parts = exists.all();
    }
    String meaning = parts.stream().map(Expression::text).collect(Collectors.joining(" ; "));
    return parts.isEmpty() ? formula : new Global(List.of(), parts, meaning);
  }
}
