package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Volunteering, withdrawing, and leaving questions open, in a real browser. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class AnsweringPageTest extends BrowserFixture {
  private static final String ADDER = "examples/circuits/adder.bench";
  private static final String READY = "#question[data-armed]";
  private static final String ANSWERS = "#history .history > li";
  private static final String CHAIN = "a := a\nab := a -> b\nbc := b -> c\ncd := c -> d\nnd := !d";

  private void serve(String... args) {
    served = Served.start(folder.resolve("state"), args);
    page.driver.get(served.address());
    page.await("#step[data-step]:not([data-step=working])");
  }

  private String write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private String model(String sentences) throws IOException {
    return write("model.dpi", "logic: propositional\n[knowledge]\n" + sentences + "\n");
  }

  private static void change(Runnable action) {
    String revision = page.find("#step").getDomAttribute("data-revision");
    action.run();
    page.await("#step:not([data-step=working], [data-revision='" + revision + "'])");
  }

  private static void press(String... keys) {
    page.await(READY);
    change(() -> page.press(keys));
  }

  private static void volunteer(String text, String reply) {
    change(() -> page.find("#statement").sendKeys(text, Keys.ENTER));
    page.await("#added", reply);
  }

  private static void choose(String observation) {
    page.find("#scenario").findElement(By.cssSelector("[value='" + observation + "']")).click();
  }

  private String download(String what) throws IOException {
    return Files.readString(page.download("[data-download=" + what + "]", folder));
  }

  @Test
  void theChosenObservationStays() {
    serve(ADDER, "--observations", "examples/circuits/adder.csv");
    choose("in observation 2");
    volunteer("both=1", "answer 1, in observation 2.");
    page.await(ANSWERS, "both=1");
    volunteer("odd=0", "answer 2, in observation 2.");
    page.await(ANSWERS, "odd=0");
    assertThat(page.texts(ANSWERS)).allMatch(answer -> answer.contains("in observation 2"));
    assertThat(page.texts("#found .id")).doesNotContain("odd");
  }

  @Test
  void aValueIsNotCompletedAndNoNameCoversTheButton() throws IOException {
    serve(write("c.bench", "INPUT(z10)\nOUTPUT(z137)\nz100 = NOT(z10)\nz137 = NOT(z100)\n"));
    page.find("#statement").sendKeys("z1");
    page.await("#names [role=option]", "z137");
    assertThat(page.find("#names").getRect().y).isLessThan(page.find("#statement").getRect().y);
    page.press("37=0", Keys.ARROW_DOWN);
    new Actions(page.driver).click(page.find("#volunteer [type=submit]")).perform();
    page.await(ANSWERS, "z137=0");

    page.find("#statement").sendKeys("z137=0");
    Object asked =
        page.driver.executeScript(
            "return performance.getEntriesByType('resource').map(entry => entry.name).join(' ')");
    assertThat((String) asked).contains("prefix=z1").doesNotContain("prefix=0");
  }

  @Test
  void aBareNetlistTakesOneObservationAfterAnother() throws IOException {
    serve(ADDER);
    page.await("#notices", "no observation");
    volunteer("a1=1 a0=0 b1=0 b0=1 s2=0 s1=1 s0=1", "in observation 1, which is new.");
    assertThat(page.shows("#notices .warning")).isFalse();
    page.await("#scenario", "if it fits");
    volunteer("carry=0", "answer 2, in observation 1.");
    volunteer(
        "a1=0 a0=1 b1=0 b0=1 s2=0 s1=0 s0=0",
        "in observation 2, which is new: the readings contradict observation 1.");
    page.await(READY);
    assertThat(download("report")).doesNotContain("no observation");
    choose("new");
    volunteer("a1=0", "in observation 3, which is new.");
  }

  @Test
  void afterVolunteeringTheKeysAnswerTheQuestion() throws IOException {
    serve(model(CHAIN));
    volunteer("a", "Noted as answer 1.");
    assertThat(page.focuses("#step-heading")).isTrue();
    page.assertAccessible();
    press("y");
    page.await("#history .tag.yes");
    assertThat(page.find("#statement").getDomProperty("value")).isEmpty();
    assertThat(page.shows("#added .notice")).isFalse();
  }

  @Test
  void namesAreCompletedAfterAnApostrophe() throws IOException {
    serve(
        write(
            "gut.ofn",
            """
            Prefix(:=<http://example.org/gut#>)
            Ontology(
            AnnotationAssertion(rdfs:label :X_0001 "Crohn's disease")
            SubClassOf(:X_0001 :Illness)
            )
            """));
    page.find("#statement").sendKeys("'Crohn's d");
    page.await("#names [role=option]", "s disease");
    page.click("#names [role=option]");
    page.press(" SubClassOf Illn");
    page.await("#names [role=option]", "Illness");
    page.click("#names [role=option]");
    change(() -> page.press(Keys.ENTER));
    page.await(ANSWERS, "s disease' SubClassOf Illness");
  }

  @Test
  void whatAnAnswerRulesOutOpensInFull() throws IOException {
    serve(model(CHAIN + "\nz := z & !z"));
    page.await("#beside", "diagnoses");
    page.click(".ruled-out summary");
    page.await(".ruled-out details[open] .sentence", "z & !z");
    page.assertAccessible();
    page.assertThatItFitsANarrowWindow();
  }

  @Test
  void theReportKeepsASentenceThatWasLeftOpen() throws IOException {
    serve("examples/harbour.ofn", "--questions", "axioms", "--measure", "spl");
    List<String> asked = page.texts("#question .text");
    press("1", "s");
    page.await(ANSWERS);
    assertThat(download("report"))
        .containsSubsequence("## Answers", asked.get(0), "Answer 1: not known", asked.get(1));
  }

  @Test
  void withoutAnswersTheReportSaysWhatIsOpenAndAnyDiagnosisRepairs() throws IOException {
    String pairs = "a := a\nna := !a\nb := b\nnb := !b\nc := c\nnc := !c\nd := d\nnd := !d";
    serve(model(pairs + "\nz := z & !z"), "--questions", "single");
    while (!page.shows("#step[data-step=no-question]")) {
      press("d");
    }
    page.await("#likeliest", "proved wrong");
    page.await("#diagnoses-heading", "16");
    String report = download("report");
    assertThat(report)
        .containsSubsequence("Proved wrong", "z & !z", "16 minimal", "in doubt", "`!d`", "6 more");
    assertThat(report.lines().filter(line -> line.contains("%: "))).hasSize(10);

    page.click("#to-choice");
    String first = repairByTheSelected(pairs);
    page.find("#diagnoses").sendKeys(Keys.ARROW_DOWN);
    page.await("#diagnosis", "Diagnosis 2");
    assertThat(repairByTheSelected(pairs)).isNotEqualTo(first);
    page.assertAccessible();
  }

  private String repairByTheSelected(String sentences) throws IOException {
    page.await("#choose");
    List<String> ids = page.texts("#diagnosis .id");
    page.click("#choose");
    page.until("the choice", () -> page.texts("#choice .id").equals(ids));
    String repair = download("repair");
    assertThat(repair.lines().filter(line -> line.matches("\\w+ := .*")))
        .containsExactlyElementsOf(
            sentences.lines().filter(line -> !ids.contains(line.split(" ", 2)[0])).toList());
    return repair;
  }

  @Test
  void theWelcomeLeavesAndAnAnswerThatNoLongerAppliesIsWithdrawn() throws IOException {
    Path save = folder.resolve("answers.json");
    serve(model(CHAIN), "--save", save.toString());
    volunteer("@a", "answer 1");
    volunteer("@nd", "answer 2");
    stopServer();

    serve(model(CHAIN.replace("a := a", "a := a & e")), "--save", save.toString());
    page.await(".resumed", "1 saved answer");
    page.await(".stale", "Saved answer 1");
    page.assertAccessible();
    press("d");
    assertThat(page.shows(".resumed")).isFalse();
    page.driver.navigate().refresh();
    page.await(READY);
    assertThat(page.shows(".resumed")).isFalse();

    page.click(".stale button");
    change(() -> page.click("#confirm"));
    assertThat(page.shows("#notices .warning")).isFalse();
    assertThat(page.texts(ANSWERS)).hasSize(2);
    assertThat(Files.readString(save)).containsOnlyOnce("volunteered");
  }

  @Test
  void aRuleIsAskedWholeAndShownOnce() throws IOException {
    serve(
        write(
            "m.dpi",
            """
            logic: csp
            [variables]
            x[1..9] in 0..3
            [knowledge]
            low := forall i in 1..9: x[i] < 2
            x[4] = 3
            """));
    page.await("#question .sentence", "all 9 instances");
    page.assertAccessible();
    press("a");

    page.await("#step-heading", "All 9 instances of this rule are wrong");
    assertThat(page.texts("#found .id")).containsExactly("low");
  }
}
