package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.cli.Cli;
import dev.inquest.app.internal.cli.Streams;
import dev.inquest.app.internal.web.Served;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Dropping files and continuing inquiries, in a real browser. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class StartPageTest extends BrowserFixture {
  private static final String READY = "#question[data-armed]";
  private static final String MODEL = "logic: propositional\n[knowledge]\na\n!a\n";

  @BeforeEach
  void serve() {
    served = Served.start(folder.resolve("state"));
    page.driver.get(served.address());
    page.await("#examples button");
  }

  @Override
  void checkConsole(List<String> complaints) {
    assertThat(complaints).allMatch(complaint -> complaint.matches(".*/api/.* 40[09] .*"));
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static Path example(String name) {
    return Served.ROOT.resolve("examples").resolve(name).normalize();
  }

  private static void begin(Path... files) {
    drop(files);
    page.click("#begin");
    page.await(READY);
  }

  private static void setOption(String name, String value) {
    if (!page.shows("#options[open]")) {
      page.click("#options summary");
    }
    page.find("[name=" + name + "]").sendKeys(value);
  }

  @Test
  void aRepairedMappingSetPassesWithoutTheFileOfItsPrefixes() throws IOException {
    List<String> lines = Files.readAllLines(example("ontologies/library-shop.sssom.tsv"));
    Path table = folder.resolve("m.sssom.tsv");
    Path metadata = folder.resolve("m.sssom.yml");
    Files.write(table, lines.stream().filter(line -> !line.startsWith("#")).toList());
    Files.write(
        metadata, lines.stream().filter(l -> l.startsWith("#")).map(l -> l.substring(1)).toList());
    Path library = example("ontologies/library.ofn");
    Path shop = example("ontologies/shop.ofn");
    drop(table, metadata, library, shop);
    awaitRoles("alignment,companion,model,background");
    page.click("#begin");
    page.await(READY);
    while (!page.shows("#step[data-step=done]")) {
      page.await(READY);
      String revision = page.find("#step").getDomAttribute("data-revision");
      page.click(page.text("#question").contains("Paperback") ? "#answer-no" : "#answer-yes");
      page.await("#step:not([data-step=working], [data-revision='" + revision + "'])");
    }

    Path repair = page.download("[data-download=repair]", folder);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int exit =
        new Cli(Streams.of(InputStream.nullInputStream(), out, out), Cancellation.NEVER)
            .run("check", "" + library, "--background", "" + shop, "--alignment", "" + repair);
    assertThat(exit).as("%s", out).isZero();
    assertThat(Files.readAllLines(repair)).startsWith(lines.get(0)).hasSize(lines.size() - 1);
  }

  @Test
  void rolesAreToldFromContentInAnyOrder() throws IOException {
    Path packed = folder.resolve("adder.bench.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(example("circuits/adder.bench"), out);
    }
    drop(example("circuits/adder.csv"));
    awaitRoles("observations");
    page.click("#begin");
    page.await("#upload-error", "None of these files is the model");
    drop(
        write("saved.txt", "{\"type\": \"inquest-inquiry\", \"version\": 1}"),
        example("ontologies/library-shop.rdf"),
        example("circuits/adder-probes.csv"),
        write("p.csv", "Our estimates\n\nID;Probability;Cost\n1;0;1\n"),
        write("sheet.txt", "Monday\r\n\r\nnote\ta\tb\r\nfirst\tTRUE\t0\r\n"),
        write("other.csv", "name,age\nAda,36\n"),
        packed);
    awaitRoles("observations,answers,alignment,probe-costs,priors,observations,,model");
    page.click("#begin");
    page.await("#upload-error", "other.csv has no role");
  }

  @Test
  void inquiriesOnOneFileNameAreToldApart() throws IOException {
    for (String more : List.of("b\n", "c\n", "b | c\n")) {
      begin(write("m.dpi", MODEL + more));
      page.click("#switch-view");
    }
    page.until("three inquiries", () -> page.texts("#stored li").size() == 3);
    assertThat(page.texts("#stored b"))
        .containsExactly("m.dpi, no. 3", "m.dpi, no. 2", "m.dpi, no. 1");
    page.assertThatItFitsANarrowWindow();
    page.click("#stored .forget");
    assertThat(page.text("dialog")).contains("Forget m.dpi, no. 3?", "m.dpi (44 bytes)");
    page.click("#confirm");
    page.until("two inquiries", () -> page.texts("#stored li").size() == 2);
    assertThat(page.text("#stored")).contains("40 bytes").doesNotContain("44 bytes");
  }

  @Test
  void aRemedyNamesAControlOfThePage() throws IOException {
    drop(write("notes.txt", "no model\n"));
    page.click("#begin");
    page.await("#upload-error", "notes.txt has no role");
    page.find("#chosen select").sendKeys("Model");
    page.click("#begin");
    page.await("#upload-error", "'input-format' is among the options");
    assertThat(page.text("#upload-error")).doesNotContain("--");
    setOption("input-format", "dpi");
    page.click("#begin");
    page.await("#upload-error", "notes.txt:1");
  }

  @Test
  void theOptionsOfARefusedUploadDoNotBlockAnotherModel() throws IOException {
    drop(example("circuits/adder.bench"));
    setOption("observe", "nowhere=1");
    page.click("#options summary");
    page.click("#begin");
    page.await("#upload-error", "nowhere");
    assertThat(page.find("[name=observe]").getDomProperty("value")).isEqualTo("nowhere=1");
    page.click("#chosen button");
    begin(write("m.dpi", MODEL));
    assertThat(page.text("#question")).contains("a");
  }

  @Test
  void damagedAnswersAreKeptAndDoNotBlockTheirModel() throws IOException {
    Path model = write("m.dpi", MODEL);
    begin(model);
    Path stored;
    try (Stream<Path> folders = Files.list(folder.resolve("state"))) {
      stored = folders.filter(f -> Files.exists(f.resolve("upload.json"))).findAny().orElseThrow();
    }
    String cut = Files.readString(stored.resolve("inquiry.json")).substring(0, 40);
    Files.writeString(stored.resolve("inquiry.json"), cut);
    page.click("#switch-view");
    page.await("#stored", "The saved answers cannot be read");

    drop(write("cut.json", cut), model);
    page.click("#begin");
    page.await("#upload-error", "remove this one to start afresh");
    page.click("[aria-label='Remove cut.json']");
    page.click("#begin");
    page.await(READY);
    page.await("body", "this inquiry starts afresh");
    assertThat(stored.resolve("inquiry.damaged-1.json")).hasContent(cut);

    page.click("#switch-view");
    page.click("#stored .forget");
    page.click("#confirm");
    page.until("no inquiry", () -> !page.shows("#stored li"));
    assertThat(stored).doesNotExist();
  }

  @Test
  void aProblemAndItsRemedyAreTwoSentences() throws IOException {
    drop(write("m.dpi", MODEL));
    setOption("pick", "1");
    page.click("#begin");
    page.await("#upload-error", "this kind of file. On this page");
    page.find("[name=pick]").clear();
    page.click("#begin");
    page.await(READY);

    try (Stream<Path> files = Files.walk(folder.resolve("state"))) {
      Path save = files.filter(file -> file.endsWith("inquiry.json")).findAny().orElseThrow();
      Files.writeString(save, "changed");
    }
    page.click("#answer-yes");
    page.await("#toast", "was not saved. Run one inquiry");
  }
}
