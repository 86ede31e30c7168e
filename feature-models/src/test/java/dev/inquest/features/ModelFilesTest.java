package dev.inquest.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.sat.Formula;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What random models do not have: mistakes, attributes, imports, and sizes near the limits. */
class ModelFilesTest {
  private static final String TREE = "features\n\tR\n\t\toptional\n\t\t\tA\n\t\t\tB\n";
  private static final String RULES = TREE + "constraints\n\t";

  @TempDir Path folder;

  private Path write(String name, String text) {
    return Models.write(folder.resolve(name), text);
  }

  private Document<Formula> load(String text) {
    return load(new Loader(), text);
  }

  private Document<Formula> load(Loader loader, String text) {
    return Models.load(loader, write(text.startsWith("<") ? "m.xml" : "m.uvl", text));
  }

  private static List<String> dead(Document<Formula> document) {
    return Models.subjects(Models.symptoms(document.dpi()), "dead-feature");
  }

  private static Map<String, String> without(Document<Formula> document, String... ids) {
    Map<String, String> files = new HashMap<>();
    document
        .amend(new Amendment<>(Set.of(ids), Map.of(), List.of()), Input::path)
        .forEach(
            (file, bytes) ->
                files.put(
                    "" + file.path().getFileName(), new String(bytes, StandardCharsets.UTF_8)));
    return files;
  }

  private static String xml(String features, String rule) {
    return "<featureModel><struct><and name='R'>\n%s</and></struct>\n<constraints><rule>%s</rule></constraints></featureModel>"
        .formatted(features, rule);
  }

  private static String sxfm(String tree, String clause) {
    return "<feature_model><feature_tree>\n:r R\n%s\n</feature_tree><constraints>\n%s\n</constraints></feature_model>"
        .formatted(tree, clause);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  static Stream<Arguments> mistakes() {
    String a = "<feature name='A'/>";
    return Stream.of(
        Arguments.of("tabs and spaces are mixed", 6, TREE + "            C\n"),
        Arguments.of("tabs and spaces are mixed", 4, sxfm("\t:o A\n    :o B", "")),
        Arguments.of("indented like none", 4, "features\n  R\n    or\n   A\n"),
        Arguments.of("unknown feature 'C'", 8, RULES + "A\n\tA => C"),
        Arguments.of("unknown feature 'C'", 3, xml(a, "<var>C</var>")),
        Arguments.of("unknown feature 'C'", 5, sxfm("\t:o A", "c: A or ~C")),
        Arguments.of("'A' is already declared", 6, TREE + "\t\t\t\"A\"\n"),
        Arguments.of("'A' is already declared", 3, xml(a + "\n" + a, "<var>A</var>")),
        Arguments.of("'A' is already declared", 4, sxfm("\t:o A\n\t:m A", "")),
        Arguments.of("'gone' cannot be read", 2, "imports\n\tgone\n" + TREE),
        Arguments.of("circular: m.uvl imports m.uvl", 2, "imports\n\tm\n" + TREE),
        Arguments.of("unknown import 's'", 6, TREE + "\t\t\ts.S\n"),
        Arguments.of("at least 2 and at most 1", 3, TREE.replace("optional", "[2..1]")),
        Arguments.of("at least 3 of 2", 3, TREE.replace("optional", "[3..*]")),
        Arguments.of("impossible", 3, TREE.replace("optional", "[1..99999999999]")),
        Arguments.of("at least 3 and at most 2", 4, TREE.replace("A", "A cardinality [3..2]")),
        Arguments.of("at least 2 of 1", 3, sxfm("\t:g [2,*]\n\t\t: A", "")),
        Arguments.of("cannot stand here", 4, sxfm("\t:g [1,1]\n\t\t:g [1,1]", "")),
        Arguments.of("something is missing", 7, RULES + "A =>\n\tB"),
        Arguments.of("unexpected 'B'", 7, RULES + "A B"),
        Arguments.of("unexpected 'S'", 6, TREE + "\tS\n"),
        Arguments.of("unexpected 'B'", 8, RULES + "A\nB\n"),
        Arguments.of("never closed", 7, RULES + "(A\n\tB"),
        Arguments.of("never closed", 7, RULES + "A /* B"),
        Arguments.of("never closed", 7, RULES + "\"A\n"),
        Arguments.of("levels deep", 7, RULES + "(".repeat(100_000) + "A" + ")".repeat(100_000)),
        Arguments.of("levels deep", 7, RULES + "!".repeat(100_000) + "A"),
        Arguments.of("levels deep", 7, RULES + "A => ".repeat(20_000) + "A"),
        Arguments.of(
            "levels deep",
            403,
            "features\n"
                + lines(999, i -> " ".repeat(i + 1) + (i % 2 == 0 ? "F" + i : "or") + "\n")
                    .lines()
                    .limit(402)
                    .collect(Collectors.joining("\n"))),
        Arguments.of(
            "deep", 3, xml(a, "<not>".repeat(50_000) + "<var>A</var>" + "</not>".repeat(50_000))),
        Arguments.of(
            "deep",
            2,
            xml(lines(50_000, i -> "<or name='F" + i + "'>") + "</or>".repeat(50_000), "")),
        Arguments.of(
            "levels deep", 202, sxfm(lines(300, i -> "\t".repeat(i + 1) + ":o F" + i + "\n"), "")),
        Arguments.of(
            "more than features", 3, xml(a, "<atmost1><atmost1><var>A</var></atmost1></atmost1>")));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("mistakes")
  void aMistakeHasFileLineCauseAndRemedy(String cause, int line, String text) {
    assertThatThrownBy(() -> load(text))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.problem()).contains(cause);
              assertThat(e.source().toString()).matches(".*m\\.(uvl|xml):" + line);
              assertThat(e.remedy()).endsWith(".");
            });
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        Arguments.of(RULES + "A requires B\n", "'A => B'"),
        Arguments.of(RULES + "A -> B\n", "with ! & | =>"),
        Arguments.of(TREE + "constraints\nA => B\n", "Indent each constraint"),
        Arguments.of(TREE + "\t\t\tE-Mail\nconstraints\n\tA\n", "signs, or a keyword"),
        Arguments.of("features\n\tR\n\t\tA\n", "Under a feature stand groups"),
        Arguments.of("# mine\n" + TREE, "comment with //"),
        Arguments.of(TREE.replace("features", "Features"), "then 'features'"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aRemedyFitsItsSection(String text, String remedy) {
    assertThatThrownBy(() -> load(text))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.remedy()).contains(remedy));
  }

  static Stream<Arguments> longFiles() {
    return Stream.of(
        Arguments.of("chain", RULES + "!A & ".repeat(10_000) + "!A"),
        Arguments.of("brackets", RULES + "(".repeat(190) + "!A" + ")".repeat(190)),
        Arguments.of("sum", RULES + "!A\n\t" + "B + ".repeat(10_000) + "B > 1"),
        Arguments.of(
            "groups", TREE + lines(3_000, i -> "\t\tor\n\t\t\tF" + i + "\n") + "constraints\n\t!A"),
        Arguments.of("spaces", sxfm("\t:o A\n\t:o B" + " ".repeat(200_000) + "b (id)", "~A")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("longFiles")
  void aLongFileIsRead(String kind, String text) {
    assertThat(dead(load(text))).as(kind).containsExactly("A");
  }

  @Test
  void aRepairKeepsTheByteOrderMarkAndTheLineEnds() {
    UnaryOperator<String> windows = text -> "\uFEFF" + text.replace("\n", "\r\n");
    Document<Formula> document = load(windows.apply(RULES + "!A // why\n\tA | B\n"));
    assertThat(dead(document)).containsExactly("A");
    assertThat(without(document, "1")).containsValue(windows.apply(RULES + "A | B\n"));
    assertThat(without(document, "1", "2")).containsValue(windows.apply(TREE));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void constraintsAreCutFromAttributes(int gone) {
    for (String form :
        List.of(
            "{constraint %s, constraint %s, constraint %s}",
            "{x 1, constraints [%s, %s, %s]}",
            "{x {constraint %s}, constraint %s, y, constraint %s}")) {
      List<String> rules = List.of("!A", "A | B", "A => B");
      Document<Formula> document = load(TREE.replace("R", "R " + form.formatted(rules.toArray())));
      String[] ids =
          IntStream.range(0, 3)
              .filter(i -> RandomModel.has(gone, i))
              .mapToObj(i -> "" + (i + 1))
              .toArray(String[]::new);
      assertThat(load(String.join("", without(document, ids).values())).dpi().knowledge())
          .extracting(Sentence::written)
          .isEqualTo(
              IntStream.range(0, 3)
                  .filter(i -> !RandomModel.has(gone, i))
                  .mapToObj(rules::get)
                  .toList());
    }
  }

  @Test
  void arithmeticAndCopiesAreNamedAsLeftOut() {
    Dpi<Formula> dpi =
        load(TREE
                + "\t\t\tC cardinality [1..3] {price 2}\n"
                + "\t\t\t\talternative\n"
                + "\t\t\t\t\tD\n"
                + "\t\t\t\t\tE\n"
                + "constraints\n"
                + "\tA => C.price > 1\n"
                + "\t!D\n"
                + "\tA => B\n")
            .dpi();
    assertThat(dpi.knowledge()).extracting(Sentence::id).containsExactly("3");
    assertThat(String.join("\n", dpi.omissions()))
        .contains(
            "m.uvl:6: The cardinality of the feature 'C'",
            "m.uvl:11: This constraint",
            "m.uvl:12: This constraint");
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi)) {
      assertThat(diagnoser.symptoms().complete()).isFalse();
    }
  }

  @Test
  void aNestedSubmodelIsRepairedInItsOwnFile() {
    write("parts/leaf.uvl", RULES + "!A\n");
    write("parts/mid.uvl", "imports\n\tleaf as l\n" + TREE + "\t\t\tl.R\n");
    Document<Formula> document =
        load("imports\n\tparts.mid as m\n" + TREE + "\t\t\tm.R\nconstraints\n\tB => m.l.A\n");
    assertThat(dead(document)).containsExactly("m.l.A", "B");
    assertThat(without(document, "m.l.1")).isEqualTo(Map.of("leaf.uvl", TREE));
    Formula fix = document.dpi().syntax().parse("m.l.A => m.l.B");
    assertThat(
            document
                .amend(
                    new Amendment<>(Set.of("m.l.1"), Map.of("m.l.1", List.of(fix)), List.of()),
                    Input::path)
                .values())
        .containsExactly((RULES + "A => B\n").getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aSharedSubmodelChangesForAllItsUsesOrNone() {
    write("s.uvl", RULES.replace("optional", "mandatory") + "A => B\n");
    Document<Formula> document =
        load(
            new Loader().withOption("suspect-tree", ""),
            "imports\n\ts as x\n\ts as y\n" + TREE + "\t\t\tx.R\n\t\t\ty.R\n");
    assertThat(without(document, "x.1", "y.1", "mandatory-x.B", "mandatory-y.B"))
        .containsValue("features\n\tR\n\t\tmandatory\n\t\t\tA\n\t\toptional\n\t\t\tB\n");
    assertThatThrownBy(() -> without(document, "x.1"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.uvl:7", "y.1");
  }

  @Test
  void importsCannotUnfoldWithoutEnd() {
    for (int i = 0; i < 30; i++) {
      write(
          "s" + i + ".uvl",
          "imports\n\ts%d as a\n\ts%<d as b\n".formatted(i + 1) + TREE + "\t\t\ta.R\n\t\t\tb.R\n");
    }
    write("s30.uvl", TREE);
    assertThatThrownBy(() -> Models.load(new Loader(), folder.resolve("s0.uvl")))
        .hasMessageContaining("more than 200000 features");
  }

  @Test
  void aConfigurationIsNoModel() {
    assertThatThrownBy(
            () -> load("<configuration><feature manual='selected' name='A'/></configuration>"))
        .hasMessageContainingAll("name the model", Option.mention("configuration"));
  }

  @Test
  void choicesWithLikeNamesHaveDifferentIds() {
    Loader loader = new Loader().withOption("select", "\"a,b\",a_b,!1");
    assertThat(load(loader, TREE + "\t\t\t\"a,b\"\n\t\t\ta_b\n\t\t\t\"1\"\n").dpi().knowledge())
        .extracting(Sentence::id)
        .containsExactly("a%2Cb", "a_b", "!+1");
  }

  @Test
  void aGroupOfTooManyAlternativesIsRefused() {
    String members =
        IntStream.rangeClosed(0, 5000).mapToObj(i -> "\n\t\t\tF" + i).collect(Collectors.joining());
    assertThatThrownBy(() -> load("features\n\tR\n\t\talternative" + members))
        .hasMessageContaining("m.uvl:3: this group has more than 5000 alternatives");
    assertThat(dead(load("features\n\tR\n\t\tor" + members))).isEmpty();
  }

  @Test
  void aFeatureThatATestCaseKillsCanBeAccepted() {
    Loader loader = new Loader().withPositive("!B");
    String model = TREE + "\t\t\t\toptional\n\t\t\t\t\tC\n";
    assertThat(dead(load(loader, model))).containsExactly("B", "C");
    assertThat(dead(load(loader.withAccepted("B"), model))).isEmpty();
    assertThat(dead(load(loader.withAccepted("B").withAccepted("A"), RULES + "A => B"))).isEmpty();
  }

  @Test
  void anImportCannotLeadUpwards() {
    assertThatThrownBy(() -> load("imports\n\t\"../e\" as e\n" + TREE))
        .hasMessageContaining("m.uvl:2: the import '../e' starts with a dot");
  }

  @Test
  void anEmptyConfigurationIsRefused() {
    Loader loader = new Loader().withOption("configuration", write("c.xml", "\n").toString());
    assertThatThrownBy(() -> load(loader, TREE)).hasMessageContaining("c.xml: the file is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,B\n1,0",
        "Line,A,B\nBasic,yes,no",
        "b;Product;a\n;Basic;x",
        "Our cars\nB,A\n0,1.0"
      })
  void aTableOfProductsHasManyForms(String table) {
    Loader loader = new Loader().withOption("products", write("p.csv", table).toString());
    try (Diagnoser<Formula> diagnoser =
        Diagnoser.open(load(loader, RULES + "B => A\n\tA => B").dpi())) {
      assertThat(Models.diagnoses(diagnoser)).containsExactly(Set.of("2"));
    }
  }

  @Test
  void aTableWithAFeatureInEachRowIsToldSo() {
    Path table = write("p.csv", "Feature,Basic,Full\nA,x,x\nB,,x\n");
    assertThatThrownBy(() -> load(new Loader().withOption("products", table.toString()), TREE))
        .hasMessageContaining("p.csv:1: the table has a feature in each row");
  }

  @Test
  void theEndingChoosesTheFormOfAConfiguration() {
    Document<Formula> typed = load(new Loader().withOption("select", "A,!B"), TREE);
    assertThat(typed.rewrite(Set.of(), List.of(), folder.resolve("c.config")))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("R\nA\n");
    Document<Formula> listed =
        load(new Loader().withOption("configuration", write("c.config", "A\n").toString()), TREE);
    assertThat(listed.rewrite(Set.of(), List.of(), folder.resolve("c.xml")))
        .asString(StandardCharsets.UTF_8)
        .contains("<feature manual=\"selected\" name=\"A\"/>");
  }

  @Test
  void sinceSuspectsOnlyWhatIsNew() {
    Path old = write("old.uvl", RULES + "A => B\n");
    assertThat(load(new Loader().withSince(old), RULES + "!B\n\tA => B\n").dpi().knowledge())
        .extracting(Sentence::written)
        .containsExactly("!B");
  }

  @Test
  void aModelIsIncludedOrGivenAsBackground() {
    Path model = write("m.uvl", RULES + "A => B\n");
    for (Document<Formula> document :
        List.of(
            Models.load(
                new Loader(), write("a.dpi", "logic: features\n[knowledge]\n@include m.uvl\n!B\n")),
            Models.load(
                new Loader().withBackground(model),
                write("b.dpi", "logic: features\n[knowledge]\n!B\n")))) {
      assertThat(dead(document)).containsExactly("B", "A");
    }
  }
}
