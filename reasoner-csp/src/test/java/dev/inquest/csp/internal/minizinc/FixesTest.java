package dev.inquest.csp.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixes for constraints in each language, and how they are written. */
class FixesTest {
  private static final String XCSP =
      """
      <instance format="XCSP3" type="CSP">
        <variables><array id="x" size="[3]"> 0..9 </array></variables>
        <constraints>
          <sum id="total" note="budget"><list> x[] </list><condition> (le,4) </condition></sum>
          <group class="least">
            <intension> ge(%0,4) </intension>
            <args> x[0] </args>
            <args> x[1] </args>
          </group>
          <slide><list> x[] </list><intension> le(%0,%1) </intension></slide>
        </constraints>
      </instance>
      """;

  @TempDir Path folder;

  @SuppressWarnings("unchecked")
  private Document<Constraint> read(String name, String text) throws IOException {
    return (Document<Constraint>) new Loader().load(Files.writeString(folder.resolve(name), text));
  }

  private static List<String> fixes(Dpi<Constraint> dpi, String id) {
    IndexSet wrong = dpi.positions(List.of(id));
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(dpi)) {
      List<Sentence<Constraint>> all =
          diagnoser.fixer(wrong, wrong.next(0)).fixes(1000).items().stream()
              .flatMap(fix -> fix.with().stream())
              .toList();
      all.forEach(s -> assertThat(dpi.syntax().parse(dpi.text(s))).isEqualTo(s.formula()));
      return all.stream().map(dpi::text).toList();
    }
  }

  private static List<String> amended(Document<Constraint> document, String... idsAndTexts) {
    Dpi<Constraint> dpi = document.dpi();
    Set<String> removed = new HashSet<>();
    Map<String, List<Constraint>> replaced = new LinkedHashMap<>();
    for (int i = 0; i < idsAndTexts.length; i += 2) {
      removed.addAll(dpi.expand(idsAndTexts[i]));
      replaced.put(
          dpi.expand(idsAndTexts[i]).get(0), List.of(dpi.syntax().parse(idsAndTexts[i + 1])));
    }
    return document
        .amend(new Amendment<>(removed, replaced, List.of()), Input::path)
        .values()
        .stream()
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
        .toList();
  }

  private static boolean isSound(Document<Constraint> document) {
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(document.dpi())) {
      return diagnoser.isDiagnosis(IndexSet.EMPTY);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x <= 4; x >= 77; x <= 77; x <= 78",
        "x = 4; x >= 77 & x != 78; x = 77; x = 79",
        "x >= -3; x <= -40; x >= -40; x >= -41",
        "x + 9 < y; x + 2 = y; x + 1 < y; x + 2 < y",
        "x < y; x = y + 30; x < y + 31; x < y + 32",
        "x < y; x = y; x <= y; x > y",
        "x = 1 & y = 2 & c = red; y = 3; x = 1 & c = red; x = 1 & y = 2",
        "c = red; c = green; c = green; c = blue",
        "x = 1 -> b; x = 1 & !b; x = 1 -> !b; x = 1 <-> b",
        "alldifferent(a[1], a[2], a[3]); a[1] = a[2]; alldifferent(a[1], a[3]); alldifferent(a[1],"
            + " a[2])",
        "a[1] < a[2]; a[1] = a[2]; a[1] < a[3]; a[1] < a[1]",
        "forall i in 1..3: a[i] <= 4; sum(i in 1..3: a[i]) = 16; forall i in 1..3: a[i] <= 6; a[1]"
            + " <= 8"
      })
  void proposesWhatWorks(String wrong, String rest, String wanted, String unwanted)
      throws IOException {
    String text =
        """
        logic: csp
        [variables]
        x, y in -99..99
        a[1..3] in 0..9
        c in {red, green, blue}
        b in bool
        [knowledge]
        w := %s
        [background]
        %s
        """
            .formatted(wrong, rest);
    assertThat(fixes(read("m.dpi", text).dpi(), "w")).contains(wanted).doesNotContain(unwanted);
  }

  @Test
  void anElementOfXcspIsFixedAsAnElement() throws IOException {
    Document<Constraint> document = read("m.xml", XCSP);
    String nearest = "<sum> <list> x[] </list> <condition> (le,12) </condition> </sum>";
    List<String> fixes = fixes(document.dpi(), "total");
    assertThat(fixes).contains(nearest);
    assertThat(amended(document, "total", nearest).get(0))
        .contains(
            "\n    <sum id=\"total\" note=\"budget\"> <list> x[] </list> <condition> (le,12)");
    for (String fix : fixes) {
      assertThat(isSound(read("n.xml", amended(document, "total", fix).get(0)))).as(fix).isTrue();
    }
  }

  @Test
  void aMemberOfAGroupOrSlideIsReplacedBelowIt() throws IOException {
    String text = amended(read("m.xml", XCSP), "2", "x[0] >= 1", "5", "x[1] > x[2]").get(0);
    assertThat(text)
        .doesNotContain("<args> x[0] </args>", "<slide")
        .contains(
            "</group>\n    <intension class=\"least\"> ge(x[0],1) </intension>\n",
            "</group>\n    <intension> gt(x[1],x[2]) </intension>\n");
    assertThat(read("n.xml", text).dpi().knowledge()).hasSize(5);
  }

  @Test
  void flatZincTakesWhatItsBuiltInsCanSay() throws IOException {
    Document<Constraint> document =
        read(
            "m.fzn",
            """
            var 1..9: x; var 1..9: y; var bool: b;
            constraint int_lt(x,y) :: mzn_constraint_name("order"); % first
            constraint int_lin_eq([1,-1],[x,y],2);
            solve satisfy;
            """);
    assertThat(amended(document, "1", "x > y").get(0))
        .contains(
            "\nconstraint int_lin_le([1,-1],[y,x],-1):: mzn_constraint_name(\"order\"); % first\n");
    for (String fix : fixes(document.dpi(), "1")) {
      assertThat(isSound(read("n.fzn", amended(document, "1", fix).get(0)))).as(fix).isTrue();
    }
    assertThat(amended(document, "1", "b <-> x != 3").get(0))
        .contains("int_lin_ne_reif([1],[x],3,b)");
    assertThatThrownBy(() -> amended(document, "1", "x * y = 3"))
        .hasMessageContaining("cannot add x * y = 3");
  }

  @Test
  void theEditOfAWholeRuleIsMeasuredFromTheRule() throws IOException {
    PlainMiniZinc.assumeInstalled();
    String model =
        """
        array[1..3, 1..5] of var bool: on;
        constraint forall(d in 1..5)(sum(n in 1..3)(on[n,d]) >= 2);
        constraint :: "load" forall(n in 1..3)(sum(d in 1..5)(on[n,d]) <= 3);
        solve satisfy;
        """;
    assertThat(fixes(read("m.mzn", model).dpi(), "load"))
        .startsWith("forall(n in 1..3)(sum(d in 1..5)(on[n,d]) <= 4)");
  }

  @Test
  void miniZincIsFixedInItsOwnWords() throws IOException {
    PlainMiniZinc.assumeInstalled();
    String rule = "constraint :: \"cap\" forall(i in 1..3)( % each\n  x[i] <= most); % done\n";
    String model =
        "int: most = 1; array[1..3] of var 0..20: x;\n"
            + rule
            + "include \"sum.mzn\"; solve satisfy;\n";
    Files.writeString(folder.resolve("sum.mzn"), "constraint (sum(x) = 19) :: \"total\"");
    Document<Constraint> document = read("m.mzn", model);
    String whole = "forall(i in 1..3)(x[i] <= most + 6)";
    assertThat(fixes(document.dpi(), "cap")).contains(whole);
    assertThat(fixes(document.dpi(), "cap[2]")).contains("x[2] <= most + 16", "x[2] > most");
    assertThat(amended(document, "cap", whole))
        .containsExactly(model.replace("most)", "most + 6)"));

    List<String> both = amended(document, "cap[2]", "x[2] <= 3", "total", "sum(x) = 5");
    assertThat(both).hasSize(2);
    assertThat(both.get(0)).contains("% done\nconstraint :: \"cap[2]\" x[2] <= 3;\n");
    Files.writeString(folder.resolve("sum.mzn"), both.get(1));
    assertThat(read("m.mzn", both.get(0)).dpi().sentence("total")).isPresent();
    assertThat(PlainMiniZinc.solutions(folder.resolve("m.mzn"))).hasSize(1);
  }
}
