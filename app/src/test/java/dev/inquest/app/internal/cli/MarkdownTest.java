package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the reports with an independent Markdown parser. */
class MarkdownTest {
  private static final String NAME = "\"`<b>*x*</b>`` [l](u) @team |\"";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"check", "conflicts", "diagnose", "query", "simulate", "debug", "repair"})
  void sentencesAndFileNamesStayText(String command) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("`<i>_m_.dpi"),
            "logic: propositional\n[knowledge]\n" + NAME + "\n" + NAME + " -> z\n");
    List<String> args =
        new ArrayList<>(
            List.of(command, file.toString(), "--markdown", "--negative", NAME + " ; z"));
    if (command.equals("repair")) {
      args.addAll(List.of("--remove", "1", "--output", folder.resolve("<u>`").toString()));
    }
    String report = Run.of(args.toArray(String[]::new)).out();
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(report));
    assertThat(html)
        .startsWith("<h2>Inquest: the model is ")
        .contains(
            "<code>&quot;`&lt;b&gt;*x*&lt;/b&gt;`` [l](u) @team |&quot;</code>",
            "`&lt;i&gt;_m_.dpi:3</code>");
    assertThat(html.replaceAll("(?s)<code>.*?</code>", ""))
        .doesNotContain("@", "`", "<b>", "<i>", "<u>", "<a ", "_m_");
  }

  @Test
  void aGlossStaysTextAndOnlyWebAddressesAreLinked() throws IOException {
    String text = "</details> <b>*x*</b> [l](u) @team `";
    Path file =
        Files.writeString(
            folder.resolve("sea.ofn"),
            """
            Prefix(:=<http://example.org/a(b)/>) Ontology(
            SubClassOf(Annotation(:source "%s") :Tug <urn:sea:Ship>)
            DisjointClasses(:Tug <urn:sea:Ship>)
            AnnotationAssertion(rdfs:comment :Tug "%s"))
            """
                .formatted(text.repeat(10), text));
    String report = Run.of("check", file.toString(), "--markdown").out();
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(report));
    assertThat(html)
        .contains(
            "<code>Every tug is a ship.</code>",
            "<summary>Notes</summary>",
            "<code>source: &lt;/details&gt;",
            "<a href=\"http://example.org/a%28b%29/Tug\"><code>Tug</code></a>: <code>&lt;/details")
        .containsOnlyOnce("<a ");
    assertThat(html.replaceAll("<code>.*?</code>", "")).doesNotContain("@", "`", "<b>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--markdown", "--json"})
  void aSentenceHasItsComment(String format) throws IOException {
    Files.writeString(folder.resolve("more.cnf"), "p cnf 1 1\nc 1 a\nc Never.\n-1 0\n");
    Path file =
        Files.writeString(
            folder.resolve("a.dpi"),
            """
            logic: propositional
            [knowledge]
            @include more.cnf
            # Far.

            # Above,
            b # beside.
            b -> a
            """);
    assertThat(Run.of("conflicts", file.toString(), format).out())
        .containsOnlyOnce("Above, beside.")
        .containsOnlyOnce("Never.")
        .doesNotContain("Far.", "1 a");
  }

  @Test
  void everyOutcomeHasItsHeading() {
    Map.of(
            "healthy.dpi",
            "no fault",
            "trusted-clash.dpi",
            "no diagnosis can exist",
            "counted-parts.ofn",
            "undecided",
            "empty.owl",
            "error")
        .forEach(
            (file, title) ->
                assertThat(Run.of("diagnose", "cases/" + file, "--markdown").out())
                    .startsWith("## Inquest: " + title + "\n"));
    assertThat(Run.of("plugins", "--markdown").out()).contains("### Logics", "`propositional`");
    assertThat(Run.of("diagnose", "cases/paper.dpi", "--markdown", "--count", "2").out())
        .contains("at least 2");
    assertThat(Run.of("plugins", "--markdown", "--json").exit()).isEqualTo(2);
  }
}
