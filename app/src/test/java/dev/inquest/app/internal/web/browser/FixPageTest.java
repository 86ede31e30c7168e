package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class FixPageTest extends BrowserFixture {
  @Test
  void theDownloadHoldsTheFixThatIsChosenOrTyped() throws IOException {
    served =
        Served.start(
            folder,
            Files.writeString(
                    folder.resolve("m.dpi"),
                    """
                    logic: csp
                    [variables]
                    a in 0..9
                    [knowledge]
                    cap := a <= 4
                    [background]
                    a >= 5
                    """)
                .toString());
    page.driver.get(served.address());
    page.await("#fixes .text", "a <= 5");
    page.assertAccessible();

    page.find("#own-fix-0").sendKeys("a <= 3\n");
    page.await("main", "A fault is left with the fixes that you chose");
    page.await("main", "because of: ");

    page.click("#fixes .fixes button");
    page.await("#fixes [aria-pressed=true]", "Chosen");
    page.await("[data-download=repair]");
    assertThat(page.download("[data-download=repair]", folder))
        .content()
        .contains("cap := a <= 5\n");
  }
}
