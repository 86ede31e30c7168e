package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** With many faults, each question after the first is chosen for a conflict, not for diagnoses. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class ConflictQuestionPageTest extends BrowserFixture {
  private static final int FAULTS = 70;

  /** Each fault is a, a implies b, and not b. */
  private Path model() throws IOException {
    StringBuilder cnf = new StringBuilder("p cnf " + 2 * FAULTS + " " + 3 * FAULTS + "\n");
    for (int a = 1; a < 2 * FAULTS; a += 2) {
      cnf.append(a + " 0\n" + -a + " " + (a + 1) + " 0\n" + -(a + 1) + " 0\n");
    }
    return Files.writeString(folder.resolve("many.cnf"), cnf);
  }

  private static void answer(String control) {
    page.await("#question[data-armed]");
    page.click(control);
  }

  @Test
  void aQuestionWithoutDiagnosesShowsItsConflict() throws IOException {
    served = Served.start(folder.resolve("state"), model().toString());
    page.driver.get(served.address());

    answer("#answer-no");
    page.await("#beside", "At least one of these 3 rules is wrong");
    String asked = page.text("#question .text");
    assertThat(page.texts("#beside .text")).hasSize(3);
    assertThat(page.texts("#beside .marked .text")).containsExactly(asked);
    page.await("#faults", "1 of 70 faults settled");
    page.assertThatItFitsANarrowWindow();

    answer("#answer-yes");
    page.await("#beside", "At least one of these 2 rules is wrong");
    assertThat(page.texts("#beside .text")).hasSize(2).doesNotContain(asked);

    answer("#answer-yes");
    page.await("#faults", "2 of 70 faults settled");
  }
}
