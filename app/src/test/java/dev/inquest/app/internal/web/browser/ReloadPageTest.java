package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The page stands beside an editor. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class ReloadPageTest extends BrowserFixture {
  @Test
  void thePageFollowsEachSave() throws IOException {
    String form = "logic: propositional\n[knowledge]\nrule := %s\nb -> c\n[negative]\na -> c\n";
    Path model = Files.writeString(folder.resolve("m.dpi"), form.formatted("a -> b"));
    served = Served.start(folder.resolve("state"), model.toString());
    page.driver.get(served.address());
    page.await("#question[data-armed]", "a -> b");
    page.click("#answer-no");
    page.await("#found", "a -> b");
    page.find("#statement").sendKeys("half typed");

    Files.writeString(model, form.formatted("a -> ("));
    page.await("#reload .broken", "m.dpi:3");
    page.await("#found", "a -> b");
    page.assertAccessible();

    Files.writeString(model, form.formatted("a -> b & d"));
    page.await("#reload .reloaded", "Left: This follows, but must not: a -> b");
    page.await("#found", "a -> b & d");

    Files.delete(model);
    Files.writeString(model, form.formatted("b -> a"));
    page.await("#reload .reloaded", "Cured: This follows, but must not: a -> c");
    page.await("#step[data-step=no-fault]");
    assertThat(page.shows("#symptoms summary")).isFalse();
    assertThat(page.texts("#history .history > li")).singleElement().asString().contains("a -> b");
    assertThat(page.find("#statement").getDomProperty("value")).isEqualTo("half typed");
  }
}
