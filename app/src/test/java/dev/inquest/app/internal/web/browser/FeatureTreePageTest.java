package dev.inquest.app.internal.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Dropping feature models, and the picture of their tree. */
@EnabledIf("dev.inquest.app.internal.web.browser.Browser#isWanted")
class FeatureTreePageTest extends BrowserFixture {
  private static final Path CAR = Served.ROOT.resolve("examples/features/car.uvl").normalize();
  private static final String READY = "#question[data-armed]";
  private static final String DEAD = "#outline [data-symptom=dead] .name";

  private void serve(String... args) {
    served = Served.start(folder.resolve("state"), args);
    page.driver.get(served.address());
    page.await(args.length == 0 ? "#examples button" : "#outline");
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void theExampleShowsWhatEachQuestionAndTheResultAreAbout() throws IOException {
    serve();
    page.driver.executeScript(
        "[...document.querySelectorAll('#examples button')].find(b =>"
            + " b.innerText.includes('cars')).click()");
    page.await(DEAD);
    assertThat(page.texts(DEAD)).containsExactly("Electric", "Navigation", "Europe", "Asia");
    assertThat(page.texts("#outline .tag")).startsWith("dead").contains("dead, derived");
    assertThat(page.texts("#outline .group > .row"))
        .containsExactly(
            "alternative: exactly one of 2",
            "alternative: exactly one of 2",
            "or: at least one of 2");
    assertThat(page.texts(".tree .mandatory + .name")).containsExactly("Engine", "Gearbox");
    assertThat(page.texts(".tree .optional + .name"))
        .containsExactly("Radio", "Bluetooth", "Navigation", "Towbar", "HandsFree");
    page.assertAccessible();
    page.assertThatItFitsANarrowWindow();
    while (!page.shows("#step[data-step=done]")) {
      page.await(READY);
      String asked = page.text("#question .text");
      assertThat(page.texts(".tree mark")).containsExactlyInAnyOrder(asked.split(" => "));
      String revision = page.find("#step").getDomAttribute("data-revision");
      page.click(asked.equals("Automatic => Towbar") ? "#answer-no" : "#answer-yes");
      page.await("#step:not([data-step=working], [data-revision='" + revision + "'])");
    }
    assertThat(page.texts(".tree mark")).containsExactly("Automatic", "Towbar");
  }

  @Test
  void aLargeTreeIsCutAndItsNamesStayText() throws IOException {
    String many =
        IntStream.range(0, 300).mapToObj(i -> "      F" + i + "\n").collect(Collectors.joining());
    String model =
        "features\n"
            + "  Top\n"
            + "    optional\n"
            + "      \"<img src=x>\"\n"
            + "      Forced\n"
            + "      Gone\n"
            + "    [2..3]\n"
            + many
            + "constraints\n  !Gone\n  \"<img src=x>\" => F7 & Forced & Gone\n  Forced\n";
    serve("" + write("m.uvl", model), "--require", "no-false-optionals", "--accept", "Gone");
    page.await(DEAD, "<img src=x>");
    assertThat(page.shows("#outline img")).isFalse();
    assertThat(page.texts("#outline .tag")).containsExactly("dead", "false optional", "accepted");
    int shown = page.texts(".tree .name").size();
    assertThat(shown).isLessThanOrEqualTo(20);
    assertThat(page.texts(".tree .more")).containsExactly("+" + (304 - shown) + " hidden");
    assertThat(page.text("#outline"))
        .contains((304 - shown) + " of 304 features hidden", "2 to 3 of 300");
    page.assertAccessible();
  }

  @Test
  void aTableIsWhatItsModelTakes() throws IOException {
    serve();
    drop(CAR.resolveSibling("products.csv"), write("sold.csv", "Electric,Radio\n1,0\n"));
    awaitRoles("products,observations");
    drop(CAR, write("ticks.csv", "Name;Radio;Towbar;Manual\nPlain;;;x\n"));
    awaitRoles("products,products,model,products");
    page.click("#options summary");
    page.click("[name=suspect-tree]");
    page.click("#begin");
    page.await("#symptoms", "sold.csv");
  }

  @Test
  void featureIdeAndSxfmModelsTakeAConfigurationAndChoices() throws IOException {
    serve();
    Path ide =
        write(
            "model.xml",
            "<featureModel><struct><alt name='R'><feature name='A'/><feature"
                + " name='B'/></alt></struct></featureModel>");
    Path sxfm =
        write(
            "splot.xml",
            """
            <feature_model name='m'><feature_tree>
            :r R
            \t:g [1,1]
            \t\t: A
            \t\t: B
            </feature_tree></feature_model>
            """);
    Path chosen =
        write("mine.xml", "<configuration><feature name='A' manual='selected'/></configuration>");
    for (Path model : List.of(ide, sxfm)) {
      drop(chosen, model);
      awaitRoles("configuration,model");
      if (!page.shows("#options[open]")) {
        page.click("#options summary");
      }
      page.find("[name=select]").sendKeys("B");
      page.click("#begin");
      page.await(READY);
      assertThat(page.texts(".tree .name")).containsExactly("R", "A", "B");
      page.click("#switch-view");
    }
  }

  private Path modelWithParts(String other) throws IOException {
    write(
        "line/parts/engine.uvl",
        "imports\n  fuel.tank as t\nfeatures\n  Engine\n    optional\n      t.Tank\n");
    write(
        "line/parts/fuel/tank.uvl",
        "features\n  Tank\n    optional\n      Big\nconstraints\n  !Big\n");
    write("line/" + other.replace('.', '/') + ".uvl", "features\n  Spare\n");
    return write(
        "line/car.uvl",
        "imports // Ours.\n  parts.engine as e\n\n  "
            + other
            + " as s\nfeatures\n  Car\n    mandatory\n      e.Engine\n      s.Spare\n");
  }

  @Test
  void submodelsThatComeWithoutTheirFoldersArePutInThem() throws IOException {
    serve();
    Path car = modelWithParts("spare");
    drop(
        car.resolveSibling("parts/fuel/tank.uvl"),
        car.resolveSibling("parts/engine.uvl"),
        car.resolveSibling("spare.uvl"));
    awaitRoles("companion,model,");
    drop(car);
    awaitRoles("companion,companion,companion,model");
    assertThat(page.texts("#chosen b"))
        .containsExactly("parts/fuel/tank.uvl", "parts/engine.uvl", "spare.uvl", "car.uvl");
    page.click("#begin");
    page.await(DEAD, "e.t.Big");
    assertThat(page.download("[data-download=repair]", folder)).isNotEmptyFile();
  }

  @Test
  void aDroppedFolderMayHoldSubmodelsOfOneName() throws IOException {
    serve();
    Path line = modelWithParts("spares.engine").getParent();
    write("line/.hidden", "");
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      page.driver.executeCdpCommand(
          "Input.dispatchDragEvent",
          Map.of(
              "type",
              type,
              "x",
              200,
              "y",
              300,
              "data",
              Map.of("items", List.of(), "files", List.of("" + line), "dragOperationsMask", 1)));
    }
    awaitRoles("model,companion,companion,companion");
    page.click("#begin");
    page.await(DEAD, "e.t.Big");
    assertThat(page.download("[data-download=repair]", folder)).isNotEmptyFile();
  }
}
