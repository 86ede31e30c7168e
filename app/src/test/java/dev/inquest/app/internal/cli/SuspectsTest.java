package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that choose suspects by version, by file and by a pattern of ids. */
class SuspectsTest {
  private static final String OLD = "cases/reported/move-old.ofn";
  private static final String NEW = "cases/reported/move-new.ofn";
  private static final String OUTER = "cases/reported/outer.ofn";

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String ontology(String name, String body) throws IOException {
    return write(
        name + ".ofn",
        "Prefix(:=<http://e.org/#>)\nOntology(<http://e.org/" + name + ">\n" + body + "\n)");
  }

  private String dpi(String name, String knowledge) throws IOException {
    return write(name, "logic: propositional\n[knowledge]\n" + knowledge + "\n");
  }

  private void git(String line) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(
        List.of(("-c user.name=t -c user.email=t -c commit.gpgsign=false " + line).split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    assertThat(builder.start().waitFor()).isZero();
  }

  private void commit() throws Exception {
    git("init -q");
    git("add .");
    git("commit -q -m first");
  }

  private static List<String> blamed(String... args) {
    List<String> line = new ArrayList<>(List.of("diagnose", "--all", "--json"));
    line.addAll(List.of(args));
    Run run = Run.of(line.toArray(String[]::new));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.diagnoses().stream()
        .map(id -> run.json().get("sentences").get(id).get("text").asText())
        .toList();
  }

  @Test
  void aBackgroundNamesTheDeletedAxiomThatAFaultNeeds() {
    for (String command : List.of("check", "diagnose", "query", "debug")) {
      assertThat(Run.of(command, NEW, "--background", OLD).err())
          .contains("move-old.ofn:5", "no longer has: Whale SubClassOf Fish", "--since ");
    }
  }

  @Test
  void aDeletedSentenceThatNoFaultNeedsIsNotNamed() throws IOException {
    Run run = Run.of("check", dpi("new.dpi", "a\n!a"), "--background", dpi("old.dpi", "a\nb"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void onlyWhatIsNewIsBlamedAndRepaired() throws IOException {
    String old = dpi("old.dpi", "!a\na -> b");
    String now = dpi("new.dpi", "a\n!b\na -> b");
    assertThat(blamed(now, "--since", old)).containsExactlyInAnyOrder("a", "!b");
    String saved = folder.resolve("saved.json").toString();
    Run first = Run.answering("yes\n", "debug", now, "--since", old, "--save", saved, "--json");
    Run again = Run.of("debug", now, "--since", old, "--save", saved, "--json");
    assertThat(again.json().get("found"))
        .isNotNull()
        .isEqualTo(first.jsonLines().get(1).get("found"));
    Path out = folder.resolve("out.dpi");
    Run.of("repair", now, "--since", old, "--remove", "2", "--output", out.toString());
    assertThat(out).content().endsWith("a\na -> b\n");
  }

  @Test
  void aDomainMayHaveChanged() throws IOException {
    String text = "logic: csp\n[variables]\nx in 1..%d\n[knowledge]\nx > 2\n%s\n";
    String old = write("old.dpi", text.formatted(5, ""));
    assertThat(blamed(write("new.dpi", text.formatted(9, "x < 2")), "--since", old))
        .containsExactly("x < 2");
  }

  @Test
  void importsAreReadFromTheRevision() throws Exception {
    String imports = "Import(<http://e.org/part>)\n";
    ontology("part", "DisjointClasses(:B :C)");
    ontology("main", imports + "SubClassOf(:A :B)");
    commit();
    ontology("part", "DisjointClasses(:B :C) SubClassOf(:D :E)");
    ontology("fresh", "SubClassOf(:E :C)");
    String main =
        ontology(
            "main", imports + "Import(<http://e.org/fresh>) SubClassOf(:A :B) SubClassOf(:A :D)");
    assertThat(blamed(main, "--since-git", "HEAD"))
        .containsExactlyInAnyOrder("A SubClassOf D", "D SubClassOf E", "E SubClassOf C");
    assertThat(blamed(main, "--since-git", "HEAD", "--trust-file", "fr*"))
        .containsExactlyInAnyOrder("A SubClassOf D", "D SubClassOf E");
    String own =
        Run.of("diagnose", main, "--since-git", "HEAD", "--suspect-file", "main.ofn", "--json")
            .diagnoses()
            .get(0);
    String out = folder.resolve("out.ofn").toString();
    assertThat(
            Run.of("repair", main, "--since-git", "HEAD", "--remove", own, "--output", out).exit())
        .isZero();
    assertThat(Run.of("check", out).exit()).isZero();
  }

  @Test
  void packedIncludesAndNewFilesAreToldApart() throws Exception {
    String main = dpi("a b/main.dpi", "@include ../part.dpi.gz");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("part.dpi.gz")))) {
      out.write("logic: propositional\n[knowledge]\na\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Run.of("check", main, "--since-git", "HEAD").err()).contains("no repository");
    commit();
    dpi("a b/main.dpi", "@include ../part.dpi.gz\n!a");
    assertThat(blamed(main, "--since-git", "HEAD")).containsExactly("!a");
    assertThat(blamed(dpi("new.dpi", "a\n!a"), "--since-git", "HEAD")).hasSize(2);
    for (String revision : List.of("nowhere", "--glob=x", "")) {
      assertThat(Run.of("check", main, "--since-git=" + revision).err())
          .contains("unknown revision");
    }
  }

  @Test
  void filesAreChosenByPatterns() throws IOException {
    dpi("lib/rules.dpi", "ab := a -> b\nc");
    dpi("facts.dpi", "a");
    String main = dpi("main.dpi", "@include facts.dpi\n!b\n[background]\n@include lib/rules.dpi");
    for (String pattern : List.of("rules.dpi", "lib/*", "**/r*.dpi", folder + "/lib", "*.dpi")) {
      assertThat(blamed(main, "--suspect-file", pattern))
          .containsExactlyInAnyOrder("a", "!b", "a -> b");
    }
    assertThat(blamed(main, "--trust-file", "facts.*")).containsExactly("!b");
    assertThat(Run.of("check", main, "--trust-file", "fact").err())
        .contains("matches no file", "main.dpi", "facts.dpi", "rules.dpi");
    String out = folder.resolve("out.dpi").toString();
    assertThat(
            Run.of("repair", main, "--suspect-file", "lib/*", "--remove", "ab", "--output", out)
                .exit())
        .isZero();
    assertThat(Run.of("check", out).exit()).isZero();
  }

  @Test
  void anExactIdWinsOverAPattern() throws IOException {
    String main = dpi("main.dpi", "r1 := a\nr2 := a -> b\ns := !b");
    assertThat(blamed(main, "--trust", "r*")).containsExactly("!b");
    assertThat(blamed(main, "--trust", "?")).containsExactlyInAnyOrder("a", "a -> b");
    assertThat(Run.of("check", main, "--trust", "x*").exit()).isEqualTo(2);
    String gates = write("c.bench", "INPUT(a)\nOUTPUT(g1)\ng* = NOT(a)\ng1 = NOT(g*)\n");
    assertThat(
            Run.of("diagnose", gates, "--observe", "a=1 g1=0", "--trust", "g*", "--json")
                .diagnoses())
        .containsExactly("g1");
  }

  @Test
  void aFaultInImportsHasItsSymptomsAndARemedy() {
    for (String command : List.of("check", "diagnose", "query", "debug")) {
      Run run = Run.of(command, OUTER);
      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.out()).contains("Unsatisfiable class: Neurosecretory", "--suspect-file");
    }
    assertThat(Run.of("check", OUTER, "--json").json().get("symptoms").findValuesAsText("kind"))
        .containsExactly("unsatisfiable-class");
  }
}
