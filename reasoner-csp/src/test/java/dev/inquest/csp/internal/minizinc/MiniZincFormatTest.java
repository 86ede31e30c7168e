package dev.inquest.csp.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MiniZincFormatTest {
  private static final String ROTA =
      """
      enum N = {ana, ben}; enum S = {off, on};
      array[N] of int: most = [1, 2];
      array[N, 1..2] of var S: s;
      constraint :: "load" forall(n in N)(sum(d in 1..2)(s[n,d] = on) <= most[n]);
      constraint redundant_constraint(forall(n in N)( % all work
        forall(d in index_set_2of2(s) where d = 1 \\/ n = ana)(s[n,d] > off))); var bool: b;
      solve minimize s[ana,1];
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Loader loader = new Loader().withWarnings(warnings::add);

  @BeforeEach
  void needsMiniZinc() {
    PlainMiniZinc.assumeInstalled();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @SuppressWarnings("unchecked")
  private Document<Constraint> read(String text) throws IOException {
    return (Document<Constraint>) loader.load(write("m.mzn", text));
  }

  private static String rewrite(Document<Constraint> document, Path target, String... ids) {
    return new String(document.rewrite(Set.of(ids), List.of(), target), StandardCharsets.UTF_8);
  }

  private static List<String> diagnoses(Dpi<Constraint> dpi) {
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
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
  void instancesAreShownAsWrittenAndRepairedInPlace() throws IOException {
    Document<Constraint> document = read(ROTA);
    Dpi<Constraint> dpi = document.dpi();
    assertThat(dpi.families()).map(Family::name).containsExactly("load", "line5");
    assertThat(diagnoses(dpi))
        .containsExactlyInAnyOrder("load[ana]", "line5[ana,1]", "line5[ana,2]");
    Sentence<Constraint> load = dpi.sentence("load[ben]").orElseThrow();
    assertThat(dpi.text(load))
        .isEqualTo("sum(d in 1..2)(s[n,d] = on) <= most[n], for n = ben, with most[n] = 2");
    assertThat(dpi.syntax().parse(dpi.text(load))).isEqualTo(load.formula());
    assertThat(warnings).singleElement().asString().contains("m.mzn:7: the objective is ignored");

    Path target = folder.resolve("r.mzn");
    String excepted = rewrite(document, target, "line5[ana,2]", "load[ben]");
    assertThat(excepted)
        .isEqualTo(
            ROTA.replace("d = 1 \\/ n = ana", "(d = 1 \\/ n = ana) /\\ not (n = ana /\\ d = 2)")
                .replace("N)(sum", "N where not (n = ben))(sum"));
    assertThat(PlainMiniZinc.solutions(write("r.mzn", excepted))).isNotEmpty();
    String commented = rewrite(document, target, "line5");
    assertThat(commented).contains("% constraint redundant", "\n%   forall(d", ";\n var bool: b;");
    assertThat(PlainMiniZinc.solutions(write("r.mzn", commented))).isNotEmpty();
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      assertThat(diagnoser.repair(dpi.positions(List.of("load[ana]"))).orElseThrow().solution())
          .containsEntry("s[ana][2]", "on");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          global_cardinality_closed([x, y], [1, 2])[1] >= 0 | x = 3
          global_cardinality([x], [1, 1])[1] >= 0 | x = 1
          not (global_cardinality([x, y], [1, 2])[1] > 0) | x = 1
          low(x) > 0 | x = 3
          apart(x, y) > 0 | x = y
          not (copy(x) = 3) | x = 3
          apart(x, y) > 0 /\\ not (copy(x) = 3) | x = y
          """)
  void whatAFunctionDemandsBelongsToItsCaller(String call, String other) throws IOException {
    String model =
        """
        include "globals.mzn"; var 1..3: x; var 1..3: y;
        function var int: low(var int: v) :: promise_total = let {var 1..2: w = v} in w;
        function var int: apart(var int: v, var int: w) ::promise_total =
          let {constraint v != w} in v;
        function var int: copy(var int: v) :: promise_total =
          let {var 1..3: w; constraint w = v} in w;
        constraint :: "call" %s;
        constraint :: "other" %s;
        """
            .formatted(call, other);

    Dpi<Constraint> dpi = read(model).dpi();
    assertThat(dpi.omissions()).hasSize(call.contains("not (copy") ? 1 : 0);
    assertThat(diagnoses(dpi)).containsExactlyInAnyOrder("call", "other");
    assertThat(PlainMiniZinc.solutions(folder.resolve("m.mzn"))).isEmpty();
  }

  @Test
  void theDataThatMakeAnInstanceExistAreShown() throws IOException {
    Dpi<Constraint> dpi =
        read("""
        array[1..2] of set of int: leave = [{}, 2..3]; array[1..3] of int: wish = [0, 0, 7];
        array[1..2, 1..3] of var bool: on;
        constraint :: "a" forall(n in 1..2)(forall(d in leave[n] where wish[d] > 0)(not on[n,d]));
        constraint :: "b" forall(n in 1..1, d in {wish[n] - 6 | n in 3..3})(on[n,d]);
        """)
            .dpi();
    assertThat(dpi.knowledge())
        .map(dpi::text)
        .containsExactly(
            "not on[n,d], for n = 2, d = 3, with leave[n] = 2..3, wish[d] = 7",
            "on[n,d], for n = 1, d = 1");
  }

  @Test
  void testCasesAreExpressionsOrSolutions() throws IOException {
    Path solution = write("good.dzn", "s = [|on, on|on, _|];\n_objective = 2;\n----------\n");
    Dpi<Constraint> dpi = read(ROTA.replace("[1, 2]", "[2, 0]").replace("d = 1 \\/ ", "")).dpi();
    for (String text :
        List.of(solution.toString(), "exists(d in 1..2)(s[ben,d] = on)", "s[ben,1] = on")) {
      TestCase<Constraint> test = Loader.testCase(dpi, TestCase.Kind.POSSIBLE, text, warnings::add);
      assertThat(diagnoses(dpi.with(List.of(test)))).containsExactly("load[ben]");
    }
    assertThatThrownBy(() -> dpi.syntax().parse("s[ana,3] = on"))
        .hasMessageContaining("out of bounds");
    assertThatThrownBy(() -> dpi.syntax().parse("s[ana,1] =")).hasMessageContaining("too early");
    assertThatThrownBy(() -> dpi.syntax().parse("z > 1")).hasMessageContaining("`z'");
    assertThatThrownBy(() -> dpi.syntax().parse("true) \\/ (b")).hasMessageContaining("no partner");
  }

  @Test
  void includedFilesHoldSuspectsAndDataMayHaveAnyName() throws IOException {
    write("rules.mzn", "include \"m.mzn\";\nconstraint x > n;");
    loader = loader.withOption("data", write("-a $(b) 'c'.dzn", "n = 2;").toString());
    Document<Constraint> document =
        read("include \"rules.mzn\";\nint: n; var 1..3: x;\nconstraint x < 2");
    assertThat(diagnoses(document.dpi())).containsExactlyInAnyOrder("rules-line2", "line3");
    assertThat(document.subject(Set.of("rules-line2")).name()).endsWith("rules.mzn");
    assertThat(rewrite(document, folder.resolve("sub/r.mzn"), "line3"))
        .startsWith("include \"../rules.mzn\";");
  }

  @Test
  void whatAnEarlierVersionMeantTooIsTrusted() throws IOException {
    loader = loader.withSince(write("old.mzn", ROTA.replace("[1, 2]", "[2, 2]")));
    assertThat(read(ROTA).dpi().knowledge()).map(Sentence::id).containsExactly("load[ana]");
  }

  @Test
  void floatsAndSetsAreNamedAsLeftOut() throws IOException {
    Dpi<Constraint> dpi =
        read("""
        var 0.0..1.0: f; var set of 1..2: s; var 1..3: x; var opt 1..2: o;
        constraint f * x > 0.5;
        constraint x in s;
        constraint x = 1 /\\ absent(o);
        constraint occurs(o);
        """)
            .dpi();
    assertThat(dpi.omissions()).hasSize(4);
    assertThat(String.join(" ", dpi.omissions()))
        .contains("'f'", "'s'", "line2 is left out", "line3 is left out");
    assertThat(diagnoses(dpi)).containsExactlyInAnyOrder("line4", "line5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int: n;                                       | m.mzn:2: the parameter 'n' has no value
          constraint forall(i in 1..2)(x > y);          | m.mzn:2: type error: undefined identifier `y'
          constraint x >> 1;                            | m.mzn:2: syntax error
          constraint sum(i in 1..2 where i > 1) > x;    | m.mzn:2: syntax error
          constraint (x > 1;                            | m.mzn:2: this '(' has no partner
          include "nowhere.mzn";                        | m.mzn:2: cannot include
          int: k = 1 include "other.mzn";               | m.mzn:2: an include cannot stand here
          array[1..100000, 1..100000] of var bool: y;   | more than 1000000 variables
          constraint forall(i, j in 1..30000)(x != i);  | more than 100000 instances
          """)
  void badInputIsPlacedInTheUsersFile(String line, String message) {
    assertThatThrownBy(() -> read("var 1..3: x; /* ; */\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContainingAny("inquest_", "inquest-minizinc");
  }

  @ParameterizedTest
  @CsvSource({"constraint alldifferent([x]);, globals.mzn", "enum N = {Zoë};, single quotes"})
  void commonSlipsHaveARemedyOfTheirOwn(String line, String remedy) {
    assertThatThrownBy(() -> read("var 1..3: x; " + line))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.remedy()).contains(remedy));
  }

  @Test
  void aMissingCompilerSaysHowToGetOne() {
    loader = loader.withOption("minizinc", folder.resolve("none").toString());
    assertThatThrownBy(() -> read(ROTA)).hasMessageContaining("Install MiniZinc");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCompilerThatHangsIsStoppedAndLeavesNothing() throws IOException {
    Path note = folder.resolve("note");
    Path program =
        write(
            "hang",
            "#!/bin/sh\nsleep 60 &\necho $! $PWD > '%s.new'\nmv '%1$s.new' '%1$s'\nwait\n"
                .formatted(note));
    assertThat(program.toFile().setExecutable(true)).isTrue();
    loader =
        loader
            .withOption("minizinc", program.toString())
            .withCancellation(() -> Files.exists(note));
    assertThatThrownBy(() -> read(ROTA)).isInstanceOf(CancelledException.class);
    String[] left = Files.readString(note).strip().split(" ", 2);
    assertThat(Path.of(left[1])).doesNotExist();
    // A process that has ended, and that nobody has waited for yet, has no command.
    assertThat(ProcessHandle.of(Long.parseLong(left[0])).flatMap(p -> p.info().command()))
        .isEmpty();
  }
}
