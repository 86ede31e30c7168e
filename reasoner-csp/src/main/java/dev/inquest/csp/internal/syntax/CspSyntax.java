package dev.inquest.csp.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.core.Unfolding;
import dev.inquest.core.internal.Spelling;
import dev.inquest.csp.internal.correction.Language;
import dev.inquest.csp.internal.correction.Proposals;
import dev.inquest.csp.internal.correction.Wording;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.CspNames;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Symbol;
import dev.inquest.csp.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constraints of one problem, with its variables and symbols. */
public final class CspSyntax implements Syntax<Constraint> {
  private static final int MOST_VARIABLES = 1_000_000;
  private static final int MOST_LISTED_IN_ALL = 10_000_000;
  private static final Pattern UNROLLED = Pattern.compile(":|\\[\\w*+[^\\w\\]]");

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, String> definitions = new HashMap<>();

  /** Sentences that were typed or proposed with loops, which are shown and written with them. */
  private final Map<Constraint, String> loops = new ConcurrentHashMap<>();

  private volatile @Nullable Function<String, Constraint> elements;
  private final Map<Constraint, String> elementTexts = new ConcurrentHashMap<>();
  private long listed;
  private volatile @Nullable Dialect dialect;
  private volatile UnaryOperator<Constraint> key = UnaryOperator.identity();

  /** From now on, a sentence's id comes from the text of the one that this gives for it. */
  public void identifyBy(UnaryOperator<Constraint> spelledOut) {
    key = spelledOut;
  }

  /** From now on, sentences are typed and shown in another language. */
  public void speak(Dialect language) {
    dialect = language;
  }

  /** From now on, XCSP3's elements are read too. Those of the file come with their texts. */
  public void readElements(Function<String, Constraint> reader, Map<Constraint, String> texts) {
    elements = elements == null ? reader : elements;
    elementTexts.putAll(texts);
  }

  /**
   * Declares a variable. Another file of the problem may declare it again, with the same domain.
   *
   * @param name without quotes, such as {@code x[1][2]}
   */
  public synchronized Variable variable(String name, Domain domain) {
    if (symbols.containsKey(name) || definitions.containsKey(name)) {
      throw clash(name);
    }
    checkRoomFor(variables.containsKey(name) ? 0 : 1);
    Variable variable =
        variables.computeIfAbsent(name, key -> new Variable(variables.size(), key, domain));
    if (!variable.domain().equals(domain)) {
      throw new InputException(
          "'" + name + "' is already declared with another domain",
          "Give each variable one domain, and narrow it with a constraint.");
    }
    return variable;
  }

  /** Refuses so many more variables if they are too many, before they are named. */
  public synchronized void checkRoomFor(long more) {
    if (variables.size() + more > MOST_VARIABLES) {
      throw new InputException(
          "there are more than " + MOST_VARIABLES + " variables",
          "Debug a smaller instance of the model.");
    }
  }

  /** Returns the union of ranges. A short line can list many values, so they are counted. */
  public synchronized Domain union(List<Domain> ranges) {
    if (ranges.size() == 1) {
      return ranges.get(0);
    }
    long count = ranges.stream().mapToLong(Domain::size).sum();
    Domain.checkListed(count);
    listed += count;
    if (listed > MOST_LISTED_IN_ALL) {
      throw new InputException(
          "the domains list more than " + MOST_LISTED_IN_ALL + " values in all",
          "Declare variables with the same domain together, or give them one range.");
    }
    return Domain.of(ranges.stream().flatMapToInt(Domain::values).toArray());
  }

  /** Declares a symbol, or returns the one that has this name. */
  public synchronized Symbol symbol(String name) {
    if (variables.containsKey(name) || definitions.containsKey(name)) {
      throw clash(name);
    }
    return symbols.computeIfAbsent(name, key -> new Symbol(key, symbols.size()));
  }

  private InputException clash(String name) {
    return new InputException(
        "'"
            + name
            + (definitions.containsKey(name)
                ? "' already names a set or a number"
                : "' is both a variable and a symbol"),
        "Rename one of the two.");
  }

  /** Returns the variables, each at its index. */
  public synchronized List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  /** Returns the variable or symbol that has this name. */
  public synchronized Optional<Expression> find(String name) {
    return Optional.ofNullable(
        variables.containsKey(name) ? variables.get(name) : symbols.get(name));
  }

  private synchronized Expression resolve(String name) {
    return find(name).orElseThrow(() -> undeclared(name));
  }

  private InputException undeclared(String name) {
    List<String> known =
        Stream.concat(variables.keySet().stream(), symbols.keySet().stream()).toList();
    return InputException.unknown(
        "'" + Notation.shorten(name, 80) + "' is not declared",
        known.isEmpty()
            ? "Declare it in a [variables] section, as in: " + CspNames.typed(name) + " in 1..9"
            : "Check the spelling, or declare it with the variables. The nearest names are: "
                + String.join(", ", Spelling.nearest(name, known, 3))
                + ".");
  }

  @Override
  public Constraint parse(String text) {
    if (dialect != null) {
      return dialect.parse(text);
    }
    Constraint formula = define(text);
    String bare = CspTokens.withoutNote(text);
    if (formula instanceof Intension && bare.contains(":") && bare.lines().count() == 1) {
      loops.putIfAbsent(formula, bare);
    }
    return formula;
  }

  @Override
  public List<List<Constraint>> corrections(Correction<Constraint> task) {
    Optional<Wording> wording = dialect == null ? wording(task) : dialect.wording(task);
    return wording.map(text -> Proposals.of(task, text, variables())).orElse(List.of());
  }

  private Optional<Wording> wording(Correction<Constraint> task) {
    if (!(task.wrong() instanceof Intension)) {
      return Optional.ofNullable(elementTexts.get(task.wrong()))
          .or(() -> Optional.of(task.wrong().text()).filter(text -> text.matches("<[^…#;]*>")))
          .map(xml -> Wording.of(Language.XCSP3, xml, this::parse));
    }
    String text =
        task.written()
            .map(CspTokens::withoutNote)
            .filter(written -> written.contains(":"))
            .orElseGet(task.wrong()::text);
    return Optional.of(Wording.of(Language.OWN, text, this::parse));
  }

  @Override
  public Constraint define(String text) {

    String bare = CspTokens.withoutNote(text);
    Function<String, Constraint> reader = elements;
    if (bare.startsWith("<") && reader != null && !bare.contains("…")) {
      return reader.apply(bare);
    }
    if (bare.startsWith("<") || bare.endsWith(" tuples}")) {
      throw new InputException(
          "an XCSP3 element can be typed only whole, and only for an XCSP3 file",
          "Write @ and the id of that constraint, or a condition such as x[0] < x[1].");
    }
    try {
      return new Intension(expression(unrolled(bare)));
    } catch (InputException e) {
      // XCSP3's intension constraints are shown as they were written, and must be accepted back.
      if (Functional.resembles(bare)) {
        return new Intension(new Functional(this).parse(bare));
      }
      throw e;
    }
  }

  /** Most lines have nothing to unroll, and a large file has many. */
  private String unrolled(String text) {
    return hasDefinitions() || UNROLLED.matcher(text).find()
        ? new Unroller(this).unroll(Words.of(text))
        : text;
  }

  Expression expression(String plain) {
    return CspParser.parse(plain, this::resolve);
  }

  private synchronized boolean hasDefinitions() {
    return !definitions.isEmpty();
  }

  /** Returns the text that a named set or number stands for. */
  synchronized Optional<String> definition(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  synchronized void name(String name, String text) {
    if (find(name).isPresent() || !text.equals(definitions.computeIfAbsent(name, unused -> text))) {
      throw new InputException(
          "'" + name + "' is already declared as something else", "Rename one of the two.");
    }
  }

  @Override
  public Optional<Unfolding> unfold(String text) {
    return text.regionMatches(true, 0, "forall", 0, "forall".length())
        ? new Unroller(this).unfold(CspTokens.withoutNote(text))
        : Optional.empty();
  }

  @Override
  public String print(Constraint formula) {
    return dialect == null ? loops.getOrDefault(formula, formula.text()) : dialect.print(formula);
  }

  @Override
  public String standalone(Constraint formula) {
    return dialect == null ? CspTokens.withoutNote(formula.text()) : dialect.code(formula);
  }

  @Override
  public String id(Constraint formula) {
    // The id must not depend on whether the sentence was typed with loops.
    return Syntax.super.id(
        loops.containsKey(formula)
            ? new Global(List.of(), List.of(), formula.text())
            : key.apply(formula));
  }

  @Override
  public List<String> mentions(Constraint formula) {
    return formula.scope().stream().map(Variable::name).toList();
  }

  @Override
  public String noun(Constraint formula) {
    return "rule";
  }

  @Override
  public List<String> sections() {
    return List.of("variables");
  }

  @Override
  public void declare(String section, String line) {
    VariableSection.read(line, this);
  }

  @Override
  public synchronized List<String> names() {
    return variables.keySet().stream()
        .map(dialect == null ? CspNames::typed : dialect::typed)
        .toList();
  }

  @Override
  public List<String> constructs(Constraint formula) {
    return formula.constructs();
  }
}
