package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class ProductPageTest extends BrowserFixture {
  @Test
  void aSymptomIsAcceptedAndAProductAllowed() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.uvl"),
            """
            features
             Car
              optional
               Old
               A
               B
            constraints
             !Old
             A => B
             B => !A
            """);
    served = Served.start(folder.resolve("state"), model.toString(), "--questions", "entailed");
    page.driver.get(served.address());
    page.await("#symptoms", "Dead feature: Old");
    page.click("[aria-label='Accept Old as meant']");
    page.await("#accepted", "Old");
    page.await("#question[data-armed]", "a car with A");
    page.assertAccessible();
    boolean lacksB = page.find("#step-heading").getText().contains("no B");
    assertThat(page.find("#question .answers button").getText()).startsWith("Possible");
    page.click("#question .answers button");
    page.await("#found", lacksB ? "A => B" : "B => !A");
    page.await("#history .history", "a car with A");
    page.await("#history .history .tag", "Possible");
    page.click("#accepted button");
    page.await("#found", "!Old");
  }
}
