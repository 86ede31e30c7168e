package dev.inquest.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Probe;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.CspBuilder;
import dev.inquest.csp.sentence.CspSentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.sat.Formula;
import dev.inquest.sat.builder.NetlistBuilder;
import dev.inquest.sat.builder.SelectionBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The builders, as a front end in another project uses them. */
class BuildersTest {
  private static <S> List<String> diagnoses(Dpi<S> dpi) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi)) {
      return diagnoser.diagnoses(Diagnoser.ALL).items().stream()
          .map(
              d ->
                  dpi.suspects(d.sentences()).stream()
                      .map(Sentence::id)
                      .collect(Collectors.joining(" ")))
          .toList();
    }
  }

  @Test
  void eitherInverterOfAChainCanBeBroken() {
    Dpi<Formula> inverters =
        new NetlistBuilder()
            .input("a", new Source("chain.v", 1))
            .output("y", new Source("chain.v", 2))
            .gate("n", "not", List.of("a"), new Source("chain.v", 3))
            .gate("y", "not", List.of("n"), new Source("chain.v", 4))
            .build(List.of("a=1 y=0"));
    assertThat(diagnoses(inverters)).containsExactlyInAnyOrder("n", "y");
    assertThat(inverters.probes()).extracting(Probe::name).containsExactly("a", "n", "y");
    assertThat(inverters.sentence("n").orElseThrow().source().line()).isEqualTo(3);
  }

  @Test
  void aBadNetlistIsRefusedAtItsSource() {
    Source line = new Source("bad.v", 7);
    assertThatThrownBy(() -> new NetlistBuilder().gate("q", "dff", List.of("d"), line))
        .hasMessageContainingAll("bad.v:7", "flip-flop");
    NetlistBuilder loop = new NetlistBuilder().gate("q", "not", List.of("q"), line);
    assertThatThrownBy(() -> loop.build(List.of())).hasMessageContainingAll("bad.v:7", "loop");
  }

  @Test
  void aNetlistFormatGetsTheUsersObservationsAndCosts() {
    Input file = new Input(Path.of("one.v"), "one.v", new byte[0]);
    Dpi<Formula> dpi =
        new NetlistBuilder()
            .input("a", file.line(1))
            .gate("y", "BUF", List.of("a"), file.line(2))
            .build(file, new Context(Map.of("observe", "a=1 y=0", "unreachable", "a")));
    assertThat(diagnoses(dpi)).containsExactly("y");
    assertThat(dpi.probes()).extracting(Probe::name).containsExactly("y");
    assertThat(NetlistBuilder.options())
        .extracting(Option::name)
        .contains("observe", "unreachable");
  }

  @Test
  void oneOfTwoSelectionsMustGo() {
    SelectionBuilder bike = new SelectionBuilder();
    List<Formula.Atom> extras = List.of(bike.feature("rack"), bike.feature("motor"));
    Dpi<Formula> order =
        bike.newProblem()
            .trust(Sentence.of("weight", SelectionBuilder.atMost(1, extras)))
            .suspect(Sentence.of("rack", bike.selection("rack", true)))
            .suspect(Sentence.of("motor", bike.selection("motor", true)))
            .build();
    assertThat(diagnoses(order)).containsExactlyInAnyOrder("rack", "motor");
    assertThat(order.knowledge()).allMatch(s -> order.syntax().isSelection(s.formula()));
    assertThatThrownBy(() -> bike.selection("moter", true)).hasMessageContaining("motor");

    Dpi<Formula> bare =
        bike.newProblem()
            .trust(Sentence.of("both", SelectionBuilder.atLeast(2, extras)))
            .suspect(Sentence.of("no rack", bike.selection("rack", false)))
            .suspect(Sentence.of("motor", bike.selection("motor", true)))
            .build();
    assertThat(diagnoses(bare)).containsExactly("no rack");
  }

  @Test
  void aGlobalConstraintClashesWithAGroup() {
    CspBuilder model = new CspBuilder().range("x", 1, 3).values("y", 1, 3).bool("late");
    CspSentence sum = model.global("<sum><list>x y</list><condition>(ge,6)</condition></sum>");
    List<CspSentence> early = List.of(model.condition("!late"), model.condition("late | x < 3"));
    Dpi<CspSentence> plan =
        model
            .newProblem()
            .suspect(Sentence.of("sum", sum))
            .suspect(Sentence.of("early", model.all("x is early", early)))
            .suspect(Sentence.of("order", model.condition("x <= y")))
            .build();
    assertThat(diagnoses(plan)).containsExactlyInAnyOrder("sum", "early");
    assertThat(plan.text(plan.sentence("early").orElseThrow())).isEqualTo("x is early");

    CspSentence both = model.all("both", List.of(sum, model.all("early", early)));
    assertThat(diagnoses(model.newProblem().suspect(Sentence.of("both", both)).build()))
        .containsExactly("both");
  }

  @Test
  void aModelTakesAnyNameAndLeavesThePlaceOfAnErrorToItsFormat() {
    CspBuilder model = new CspBuilder().symbols("wall colour", List.of("red", "green"));
    assertThat(model.condition(CspBuilder.quote("wall colour") + " = red").text())
        .isEqualTo("\"wall colour\" = red");
    model.range("x[0]", 0, 1).range("x[1]", 0, 1);
    assertThat(model.global("<circuit> x[0] x[1] </circuit>").text()).contains("x[0] x[1]");
    Source line = new Source("m.mzn", 4);
    for (String bad : List.of("<circuit> x[0] z </circuit>", "<circus/>", "<circuit>", "")) {
      assertThatThrownBy(() -> model.global(bad))
          .isInstanceOfSatisfying(
              InputException.class, e -> assertThat(e.at(line).source()).isEqualTo(line));
    }
  }

  @Test
  void theFilesOfOneProblemShareTheirNames() {
    Context context = new Context(Map.of());
    Formula rack = new SelectionBuilder(context).feature("rack");
    assertThat(new SelectionBuilder(context).selection("rack", true)).isEqualTo(rack);
    CspSentence small = new CspBuilder(context).range("x", 1, 3).condition("x < 2");
    assertThat(new CspBuilder(context).condition("x<2")).isEqualTo(small);
  }

  @Test
  void theGuidesShowCodeOfThisTest() throws IOException {
    String code = Files.readString(Path.of("src/test/java/dev/inquest/examples/BuildersTest.java"));
    for (String guide : List.of("circuits", "configurations", "constraints")) {
      String text = Files.readString(Path.of("../docs", guide + ".md"));
      String snippet = text.split("BuildersTest -->\\s*```java", -1)[1].split("```", -1)[0];
      assertThat(code).containsIgnoringWhitespaces(snippet);
    }
  }

  /** The main file of a problem, read with these options. */
  private static final class Context implements ReadContext {
    private final Map<String, Syntax<?>> syntaxes = new HashMap<>();
    private final Map<String, String> options;

    Context(Map<String, String> options) {
      this.options = options;
    }

    @Override
    @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
    public <S> Syntax<S> syntax(Logic<S> logic) {
      return (Syntax<S>) syntaxes.computeIfAbsent(logic.name(), name -> logic.newSyntax());
    }

    @Override
    public boolean isMain() {
      return true;
    }

    @Override
    public List<String> values(Option option) {
      return options.containsKey(option.name()) ? List.of(options.get(option.name())) : List.of();
    }

    @Override
    public Input open(Path path) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Path> list(Path folder) {
      return List.of();
    }

    @Override
    public Document<?> include(Path path) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Plugins plugins() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void warn(Source source, String message) {
      throw new AssertionError(message);
    }
  }
}
