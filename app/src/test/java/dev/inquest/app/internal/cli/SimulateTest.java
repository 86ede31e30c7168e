package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The command {@code simulate}, with users who err. */
class SimulateTest {
  private static Run simulate(String words) {
    return Run.of(("simulate cases/paper.dpi --target 2,6 " + words).split(" "));
  }

  @Test
  void aTrustingInquiryIsMisled() {
    JsonNode json = simulate("--user-slips 1 --json").json();
    assertThat(json.get("outcome").asText()).isEqualTo("wrong");
    assertThat(json.has("confidence")).isFalse();
    assertThat(json.get("steps")).isNotEmpty().allMatch(step -> step.has("mistaken"));
    assertThat(simulate("--user-misbeliefs 1").out())
        .contains("by mistake", "Outcome: wrong", "--slips 0.1");
  }

  @Test
  void slipsAloneMakeTheUserSlipToo() {
    List<JsonNode> mistakes = new ArrayList<>();
    for (int seed = 0; seed < 5; seed++) {
      JsonNode json = simulate("--slips 0.3 --json --seed " + seed).json();
      mistakes.addAll(json.findValues("mistaken"));
      if (json.get("outcome").asText().equals("right")) {
        assertThat(json.get("steps"))
            .allMatch(step -> step.has("mistaken") == step.has("setAside"));
      }
    }
    assertThat(mistakes).isNotEmpty();

    JsonNode flawless = simulate("--slips 0.3 --user-slips 0 --json").json();
    assertThat(flawless.findValues("mistaken")).isEmpty();
    assertThat(flawless.get("outcome").asText()).isEqualTo("right");
    assertThat(flawless.get("confidence").asDouble()).isBetween(0.95, 1.0);
  }

  @Test
  void aUserWhoKnowsNothingLeavesItNotSure() {
    Run run = simulate("--user-unsure 1 --json");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().get("outcome").asText()).isEqualTo("not-sure");
    assertThat(run.json().get("steps").findValuesAsText("answer")).containsOnly("skip");
  }

  @Test
  void aBadChanceIsRefusedBeforeTheLoad() {
    Run run = Run.of("simulate", "absent.dpi", "--user-slips", "10");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("from 0 to 1");
  }
}
