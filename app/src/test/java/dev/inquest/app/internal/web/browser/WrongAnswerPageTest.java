package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** A user says yes to the one wrong rule, so that four right ones take the blame. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class WrongAnswerPageTest extends BrowserFixture {
  private static final String CULPRIT = "bird -> flies";
  private static final String DONE = "#step[data-step=done]";

  @BeforeEach
  void serve() {
    String model = Served.ROOT.resolve("app/src/test/resources/hub.dpi").toString();
    served = Served.start(folder.resolve("state"), model);
    page.driver.get(served.address());
  }

  private static void move(String control) {
    String revision = page.find("#step").getDomAttribute("data-revision");
    page.click(control);
    page.await("#step:not([data-step=working], [data-revision='" + revision + "'])");
  }

  private static void answer(boolean yes) {
    page.await("#question[data-armed]");
    move(yes ? "#answer-yes" : "#answer-no");
  }

  private static void answerTruly() {
    while (!page.shows(DONE)) {
      answer(!page.text("#question").contains(CULPRIT));
    }
  }

  @Test
  void whatIsBlamedByEliminationCanBeDefended() throws IOException {
    answer(true);
    page.await("#why .sweep", "Answer 1 forces many removals");
    assertThat(page.text("#why .sweep")).contains(CULPRIT);

    answerTruly();
    page.await("[data-download=repair]");
    assertThat(page.texts("#found .eliminated .note"))
        .zipSatisfy(
            List.of(2, 3, 4, 5),
            (text, number) -> assertThat(text).endsWith("answers 1 and " + number + "."));
    assertThat(page.text("#step .sweep")).contains("Answer 1 forces many removals", CULPRIT);
    page.assertAccessible();
    page.assertThatItFitsANarrowWindow();
    assertThat(page.download("[data-download=report]", folder))
        .content()
        .contains("Blamed by elimination", "Follows from answers 1 and 3.");
    assertThat(page.download("[data-download=tests]", folder)).content().contains(CULPRIT);

    move("[data-right=e2]");
    assertThat(page.texts("#step .history .rank")).containsExactly("1", "3", "6");
    move("#step [aria-label='Withdraw answer 1']");
    assertThat(page.texts("#found .text")).containsExactly(CULPRIT);
  }

  @Test
  void slipsAreAllowedForMidwayAndAfterARestart() {
    answer(true);
    page.await("#history .history");
    page.find("#slips").sendKeys("1");
    page.await("#beside", "counts against");
    answerTruly();
    stopServer();
    serve();
    page.await(DONE, "most probably wrong");
    assertThat(page.text("#step .eyebrow")).containsIgnoringCase("confidence 9");
    assertThat(page.texts("#found .text")).containsExactly(CULPRIT);
    page.await("#history li:first-child .set-aside");
    page.await("[data-download=repair]");
    assertThat(page.text("#inquiry")).doesNotContain("proved wrong");
  }
}
