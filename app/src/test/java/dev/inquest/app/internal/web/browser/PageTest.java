package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.cli.Cli;
import dev.inquest.app.internal.cli.Streams;
import dev.inquest.app.internal.web.Served;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** The web page, used in a real browser against a real server. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class PageTest extends BrowserFixture {
  private static final String HARBOUR = "examples/harbour.ofn";
  private static final String ENGINE = "Ship SubClassOf poweredBy some Engine";
  private static final String READY = "#question[data-armed]";
  private static final String DONE = "#step[data-step=done]";
  private static final String ANSWERS = "#history .history > li";

  /** What the console says of requests that a test has the server refuse. */
  private String expectedComplaint = "";

  @Override
  void checkConsole(List<String> complaints) {
    assertThat(complaints).allMatch(complaint -> complaint.matches(expectedComplaint));
    assertThat(complaints.isEmpty()).isEqualTo(expectedComplaint.isEmpty());
  }

  private void serve(String... args) {
    served = Served.start(folder.resolve("state"), args);
    page.driver.get(served.address());
  }

  private String write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private static String example(String name) {
    return Served.ROOT.resolve("examples").resolve(name).toString();
  }

  /** Acts on the question, and waits for the step that follows. */
  private static void respond(Runnable action) {
    page.await(READY);
    String revision = page.find("#step").getDomAttribute("data-revision");
    action.run();
    page.await("#step:not([data-step=working], [data-revision='" + revision + "'])");
  }

  private static void answer(String answer) {
    respond(() -> page.click("#answer-" + answer));
  }

  private static void answerAll(Predicate<String> isTrue) {
    page.await(READY);
    while (!page.shows(DONE)) {
      answer(isTrue.test(page.text("#question")) ? "yes" : "no");
    }
  }

  private static void awaitAnswers(int count) {
    page.until(count + " answers", () -> page.texts(ANSWERS).size() == count);
  }

  /** Returns what the command line prints, after its exit code. */
  private static String run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = Streams.of(InputStream.nullInputStream(), out, out);
    int exit = new Cli(streams, Cancellation.NEVER).run(args);
    return exit + ": " + out.toString(StandardCharsets.UTF_8);
  }

  private void assertThatTheRepairPasses(String model, String... options) throws IOException {
    Path repair = page.download("[data-download=repair]", folder);
    Map.of(model, "1: ", repair.toString(), "0: ")
        .forEach(
            (file, exit) -> {
              Stream<String> args = Stream.concat(Stream.of("check", file), Stream.of(options));
              assertThat(run(args.toArray(String[]::new))).startsWith(exit);
            });
  }

  @Test
  void aQuestionHasItsReadingAndFoldsALongDefinition() throws IOException {
    String model =
        """
        Prefix(:=<http://example.org/>) Ontology(
        SubClassOf(Annotation(:source "<b>log</b>") :Tug :Ship)
        SubClassOf(Annotation(:source "<b>log</b>") :Tug ObjectComplementOf(:Ship))
        AnnotationAssertion(rdfs:comment :Tug "%s The end."))
        """;
    serve(write("sea.ofn", model.formatted("It tows. ".repeat(40))));
    page.await(READY);
    assertThat(page.text("#question"))
        .contains("tug is a ship.", "<b>log</b>", "It tows.")
        .doesNotContain("The end.");
    page.click("#question .gloss summary");
    page.until("the whole definition", () -> page.text("#question").contains("The end."));
  }

  @Test
  void anOntologyIsRepaired() throws IOException {
    serve(HARBOUR);
    page.await("#conflicts-heading", "1 open conflict");
    page.await("#symptoms summary", "SailingShip");
    page.click("#symptoms summary");
    page.await("#symptoms .sentence", ENGINE);
    assertThat(page.text("#diagnoses-heading")).isEqualTo("6 diagnoses left");
    assertThat(page.texts(".stake h3"))
        .containsExactly("“Yes” rules out 1 of 6", "“No” rules out 5 of 6");
    assertThat(page.texts(".row-label.asked")).singleElement().asString().startsWith("◆");
    page.assertAccessible();

    answerAll(question -> !question.contains(ENGINE));
    assertThat(page.text("#step-heading")).isEqualTo("This axiom is wrong");
    assertThat(page.texts("#found .text")).containsExactly(ENGINE);
    page.await(".settled", ENGINE);
    assertThat(page.shows(".matrix")).isFalse();
    assertThatTheRepairPasses(example("harbour.ofn"));
    page.assertAccessible();

    assertThat(page.download("[data-download=report]", folder)).content().contains(ENGINE);
    Path saved = page.download("[data-download=inquiry]", folder);
    assertThat(run("debug", example("harbour.ofn"), "--save", saved.toString()))
        .contains("Found the fault", ENGINE);
  }

  @Test
  void aCircuitIsRepairedFromChosenFiles() throws IOException {
    serve();
    page.await("#examples button");
    page.find("#files").sendKeys(example("circuits/adder.bench"));
    page.find("#files").sendKeys(example("circuits/adder.csv"));
    page.await("#chosen", "Observations of a circuit");
    page.click("#options summary");
    page.assertAccessible();
    page.assertThatItFitsANarrowWindow();
    page.click("#begin");

    page.await("#step-heading", "carry");
    respond(() -> page.press("0"));
    assertThat(page.texts("#found .text")).containsExactly("carry = AND(a0, b0)");
    page.await(ANSWERS, "carry=0");
    assertThatTheRepairPasses(
        example("circuits/adder.bench"), "--observations", example("circuits/adder.csv"));
  }

  @Test
  void aReadingHoldsInItsObservationAlone() {
    serve("examples/circuits/adder.bench", "--observations", "examples/circuits/adder.csv");
    page.await(READY);
    page.await("#statement-label", "measured");
    page.find("#statement").sendKeys("odd=1", Keys.ESCAPE, Keys.ENTER);
    page.await(ANSWERS, "in observation 1");
    page.await(READY);
    respond(() -> page.click("#answer-no"));
    assertThat(page.texts("#found .text")).containsExactly("carry = AND(a0, b0)");
  }

  @Test
  void aConstraintModelIsRepairedByKeyboardAlone() throws IOException {
    serve("examples/rota.dpi");
    page.await(READY);
    while (!page.shows(DONE)) {
      assertThat(page.focuses("#step-heading")).isTrue();
      if (page.text("#question").contains("cleo-choir")) {
        respond(() -> page.press(Keys.TAB, Keys.TAB, Keys.ENTER));
      } else {
        respond(() -> page.press("y"));
      }
    }
    assertThat(page.texts("#found .id")).containsExactly("cleo-choir");
    assertThat(page.text("#announcer")).contains("This rule is wrong", "late[tue] = cleo");

    page.await("[data-download=repair]");
    page.press(Keys.TAB, Keys.TAB);
    assertThat(page.focuses("[data-download=repair]")).isTrue();
    assertThatTheRepairPasses(example("rota.dpi"));
  }

  @Test
  void aBadDropIsExplainedAndKeepsTheInquiry() {
    expectedComplaint = ".*/api/inquiry .* 400 .*";
    serve(HARBOUR);
    answer("yes");
    page.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], 'broken.dpi'));
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
        """,
        "logic: propositional\n[knowledge]\na -> (b\n");
    page.click("#begin");
    page.await("#upload-error", "broken.dpi:3");
    page.click("#switch-view");
    page.await(".eyebrow", "QUESTION 2");
    awaitAnswers(1);

    page.click("#switch-view");
    page.click("#examples li:last-child button");
    page.await(".eyebrow", "QUESTION 1");
    page.click("#switch-view");
    page.await("#stored .forget");
    page.click("#stored .choice");
    page.await(".eyebrow", "QUESTION 2");
  }

  @Test
  void anExampleIsContinuedAfterARestartAndForgotten() {
    expectedComplaint = ".*/api/state.* (401 |net::).*";
    serve();
    page.click("[data-example]");
    answer("skip");
    served.close();
    page.await("#offline", "Inquest has stopped");

    served = Served.start(folder.resolve("state"));
    page.driver.get(served.address().replaceFirst("#.*", ""));
    page.await("#offline", "does not open the inquiry");
    page.driver.get(served.address());
    page.await("#stored", "1 answer");
    page.click("#stored .choice");
    page.await(".resumed", "1 saved answer");
    page.click(".resumed .restart");
    page.click("#confirm");
    page.await(".eyebrow", "QUESTION 1");
    awaitAnswers(0);

    page.click("#switch-view");
    page.click("[data-example]:not(li:first-child > *)");
    page.await(READY);
    page.click("#switch-view");
    page.until("two stored inquiries", () -> page.texts("#stored li").size() == 2);
    page.click("#stored li:last-child .forget");
    page.click("#confirm");
    page.until("one stored inquiry", () -> page.texts("#stored li").size() == 1);
  }

  @Test
  void aReloadKeepsTheAnswersAndAnyOneIsWithdrawn() {
    serve(HARBOUR);
    String first = page.text("#question .text");
    answer("yes");
    String second = page.text("#question .text");
    answer("yes");
    String third = page.text("#question .text");

    page.driver.navigate().refresh();
    page.await("#question", third);
    awaitAnswers(2);
    page.click("[aria-label='Withdraw answer 1']");
    awaitAnswers(1);
    assertThat(page.text(ANSWERS)).contains(second).doesNotContain(first);
    page.await("#question", first);
  }

  @Test
  void aSlipDoesNotAnswerTheNextQuestion() {
    serve(HARBOUR);
    respond(
        () ->
            new Actions(page.driver)
                .click(page.find("#answer-yes"))
                .pause(Duration.ofMillis(100))
                .click()
                .perform());
    page.await(READY);
    page.driver.executeScript(
        """
        document.body.dispatchEvent(
            new KeyboardEvent('keydown', {key: 'y', repeat: true, bubbles: true}));
        document.getElementById('answer-yes').dispatchEvent(new MouseEvent('click', {detail: 2}));
        """);
    page.click("#shortcuts");
    page.press("y");
    page.click("#shortcuts");
    page.find("#statement").sendKeys("y");

    answer("no");
    page.await("#history .tag.no");
    assertThat(page.texts("#history .tag")).containsExactly("Yes", "No");
    assertThat(page.find("#statement").getDomProperty("value")).isEqualTo("y");
  }

  @Test
  void aSecondTabCannotAnswerAnOldQuestion() {
    expectedComplaint = ".*/api/answer .* 409 .*";
    serve(HARBOUR);
    page.await(READY);
    // The tab catches up once it is shown, so its old button is kept as if that were slow.
    page.driver.executeScript("window.old = document.getElementById('answer-no')");
    String firstTab = page.driver.getWindowHandle();
    page.driver.switchTo().newWindow(WindowType.TAB).get(served.address());
    answer("yes");
    page.driver.close();

    page.driver.switchTo().window(firstTab);
    page.driver.executeScript("old.click()");
    page.await("#toast", "already moved on");
    page.await(".eyebrow", "QUESTION 2");
    awaitAnswers(1);
    assertThat(page.texts("#history .tag")).containsExactly("Yes");
  }

  @Test
  void markupInALabelStaysText() throws IOException {
    String markup = "<img src=x onerror=alert(1)><b id=bold>";
    serve(
        write(
            "markup.ofn",
            """
            Prefix(:=<http://example.org/markup#>)
            Ontology(
            AnnotationAssertion(rdfs:label :X_0001 "%s")
            SubClassOf(:X_0001 :B)
            SubClassOf(:X_0001 ObjectComplementOf(:B))
            )
            """
                .formatted(markup)));
    for (String part : List.of("#question", "#beside", "#diagnoses", "#symptoms", ".matrix")) {
      page.await(part, markup);
    }
    page.assertThatItFitsANarrowWindow();
    answer("no");
    page.await("#found", markup);
    page.await(ANSWERS, markup);
    assertThat(page.driver.executeScript("return document.querySelector('main img, #bold')"))
        .isNull();
  }

  @Test
  void severalSentencesAreJudgedOneByOne() throws IOException {
    serve(HARBOUR, "--questions", "axioms", "--measure", "spl");
    page.await(READY);
    List<String> asked = page.texts("#question .text");
    assertThat(asked).hasSizeGreaterThan(1);
    page.assertAccessible();
    respond(() -> page.press("1", "2", "2", "s"));
    awaitAnswers(1);
    assertThat(page.text(".claim:has(.tag.yes) .text")).isEqualTo(asked.get(0));
    assertThat(page.text(".claim:has(.tag.no) .text")).isEqualTo(asked.get(1));
  }

  @Test
  void selectionsAreKeptOrGivenUp() {
    serve(
        "examples/configurations/order.cnf", "--background", "examples/configurations/bicycle.cnf");
    assertThat(page.text("#answer-no")).startsWith("Give up");
    answerAll(question -> !question.contains("motor"));
    assertThat(page.text("#step-heading")).startsWith("Give up");
    assertThat(page.texts("#found .text")).contains("motor");
  }

  @Test
  void whyLeadsFromTheBlamedAxiomToAVolunteeredTestCase() throws IOException {
    String blamed = "Ship SubClassOf Floating and Motorised and Registered";
    serve(
        write(
            "ships.dpi",
            "logic: owl\n[knowledge]\nMotorised SubClassOf Noisy\n"
                + blamed
                + "\nClipper SubClassOf Ship\n"));
    page.await("#step[data-step=no-fault]");
    page.click("#step .primary");
    page.click("[name=kind][value=negative]");
    page.find("#statement").sendKeys("Clipper SubClassOf Noisy ", Keys.ENTER);
    answerAll(question -> !question.contains(blamed));
    page.await("#why summary", "This follows, but must not: Clipper SubClassOf Noisy");
    page.click("#why summary");
    page.await("#why [aria-level='3'] .text", "Motorised SubClassOf Noisy");
    assertThat(page.texts("#why details .text"))
        .containsExactly("Clipper SubClassOf Ship", blamed, "Motorised SubClassOf Noisy");
    assertThat(page.texts("#why mark")).containsExactly("Motorised");
    page.assertAccessible();
  }

  @Test
  void volunteeringLeadsFromNoFaultToAClashAndBack() throws IOException {
    expectedComplaint = ".*/api/volunteer .* 400 .*";
    serve(write("weather.dpi", "logic: propositional\n[knowledge]\nrain\nrain -> wet\n"));
    page.await("#step[data-step=no-fault]");
    page.click("#step .primary");
    page.press("(we");
    page.await("#names [role=option]", "wet");
    page.assertAccessible();
    page.click("#statement");
    page.press(Keys.END, Keys.ARROW_DOWN);
    page.await("#names [role=option]", "wet");
    page.press(Keys.ARROW_DOWN, Keys.ENTER, Keys.ENTER);
    page.await("#statement-error .error");
    assertThat(page.find("#statement").getDomProperty("value")).isEqualTo("(wet");

    page.press(")", Keys.ENTER);
    page.await(READY);
    assertThat(page.shows("#statement-error .error")).isFalse();
    page.click("[name=kind][value=positive]");
    page.find("#statement").sendKeys("wet", Keys.ENTER);
    page.await("#step[data-step=no-repair]");
    page.assertAccessible();
    page.click("#step [aria-label='Withdraw answer 1']");
    page.await("#step[data-step=no-fault]");
  }

  @Test
  void longWorkIsCancelledAndResumed() throws IOException {
    // A solver needs ages to refute that 20 pigeons fit into 19 holes.
    List<String> lines = new ArrayList<>(List.of("logic: propositional", "[knowledge]"));
    for (int pigeon = 0; pigeon < 20; pigeon++) {
      StringJoiner somewhere = new StringJoiner(" | ");
      for (int hole = 0; hole < 19; hole++) {
        somewhere.add("p" + pigeon + "_" + hole);
        for (int other = 0; other < pigeon; other++) {
          lines.add("!p%d_%d | !p%d_%d".formatted(pigeon, hole, other, hole));
        }
      }
      lines.add(somewhere.toString());
    }
    serve(write("pigeons.dpi", String.join("\n", lines)));
    page.click("#step .stop");
    page.await("#step[data-step=undecided]", "does not mean that the model is free of faults");
    page.assertAccessible();
    page.click("#resume");
    page.await("#step[data-step=working] .activity");
  }

  @Test
  void aLateSymptomIsExplainedWhenOpened() throws IOException {
    StringBuilder axioms = new StringBuilder("Prefix(:=<http://example.org/many#>) Ontology(\n");
    for (int i = 0; i < 12; i++) {
      axioms.append("SubClassOf(:C%d :B) DisjointClasses(:C%d :B)\n".formatted(i, i));
    }
    serve(write("many.ofn", axioms + ")"));
    page.await("#conflicts-heading", "12 open conflicts");
    page.click("#symptoms-foot button");
    String last = "#symptoms > li:nth-child(12) ";
    page.click(last + "summary");
    String name = page.text(last + "summary").replaceFirst(".*: ", "");
    page.await(last + ".sentence", name + " SubClassOf B");
    assertThat(page.focuses(last + "summary")).isTrue();
  }

  @Test
  void aLongListHoldsFewRowsAndSaysThatItIsPartial() throws IOException {
    // Twelve separate conflicts of two sentences have 4,096 diagnoses.
    List<String> lines = new ArrayList<>(List.of("logic: propositional", "[knowledge]"));
    for (int i = 0; i < 12; i++) {
      lines.addAll(List.of("p" + i, "!p" + i));
    }
    serve(write("pairs.dpi", String.join("\n", lines)));
    page.await("#diagnoses-heading", "At least 2,000 diagnoses");
    assertThat(page.text("#diagnoses-head .caveat")).contains("only the leading part");
    page.find("#diagnoses").sendKeys(Keys.END);
    page.await("#diagnoses [aria-selected=true][aria-posinset='2000']");
    assertThat(page.texts("#diagnoses [role=option]")).hasSizeBetween(6, 30);
    assertThat(page.texts("#diagnoses .gist")).doesNotHaveDuplicates();

    page.await("#conflicts-heading", "12 open conflicts");
    answer("no");
    page.await("#conflicts-heading", "11 open conflicts");
    assertThat(page.texts(".matrix .column")).hasSize(11);
    assertThat(page.texts(".settled .sentence")).hasSize(1);
  }
}
