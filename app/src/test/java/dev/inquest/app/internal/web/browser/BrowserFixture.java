package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One browser for a test class, and a server for each test, whose console must stay silent. */
abstract class BrowserFixture {
  static Browser page;

  @TempDir Path folder;
  Served served;

  @BeforeAll
  static void startBrowser() {
    page = Browser.start();
  }

  @AfterAll
  static void stopBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @AfterEach
  void stopServer() {
    List<String> complaints = page.complaints();
    page.driver.get("about:blank");
    served.close();
    page.complaints();
    checkConsole(complaints);
  }

  static void drop(Path... files) {
    page.find("#files")
        .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  static void awaitRoles(String roles) {
    String script =
        "return [...document.querySelectorAll('#chosen select')].map(s => s.value).join()";
    page.until("the roles " + roles, () -> roles.equals(page.driver.executeScript(script)));
  }

  void checkConsole(List<String> complaints) {
    assertThat(complaints).isEmpty();
  }
}
