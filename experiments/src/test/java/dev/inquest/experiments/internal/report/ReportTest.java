package dev.inquest.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
  private final List<Map<String, String>> rows = new ArrayList<>();

  @Test
  void opensWithTheWinnerAndItsGainOverTheBaseline() throws Exception {
    add("ent", 4, 6, 8, 10);
    add("spl", 6, 9, 10, 13);
    add("", 8, 12, 16, 20).forEach(row -> row.put("question_mode", "baseline"));
    // The differences 2, 3, 2, 3 have a standard error of 0.2887, and t is 3.182.
    assertThat(text())
        .contains(
            "ent needed the fewest: 7.00 sentences judged per inquiry",
            "Next is spl, with 2.50 ± 0.92 more.")
        .contains(
            "50.0 ± 0.0% fewer than the baseline", "spl − ent 4 +2.50 ± 0.92", "log₂ bound 6.00")
        .doesNotContain("equal priors", "Between question modes", "What went wrong");
  }

  @Test
  void plotsHowOftenASettingEndsRightOverAllItsInquiries() throws Exception {
    List<Map<String, String>> trusting = add("ent", 2, 2, 2, 2);
    List<Map<String, String>> wary = add("ent", 4, 4, 4, 20);
    rows.forEach(row -> row.putAll(Map.of("slips", "0", "user_slips", "0.1")));
    trusting.subList(0, 2).forEach(row -> row.put("at_target", "false"));
    wary.forEach(row -> row.putAll(Map.of("slips", "0.1", "confidence", "0.96")));
    wary.get(3).putAll(Map.of("outcome", "no-question", "at_target", "false", "confidence", "0.5"));
    assertThat(text())
        .contains(
            "allowing for 0.1 ended right in 75.0% of 4 inquiries, with 8.00 sentences",
            "1 trusting 4 50.0% 50.0% 0.0% 2.00 – –",
            "2 allowing for 0.1 4 75.0% 0.0% 25.0% 8.00 96.0% 100.0%")
        .doesNotContain("needed the fewest");
    // The axis runs to 20, and Wilson's interval for 3 of 4 is from 30.1% to 95.4%.
    assertThat(StudyReport.html(rows, Map.of()))
        .contains("<circle cx=\"40.0%\" cy=\"25.0%\"", "y1=\"69.9%\" x2=\"40.0%\" y2=\"4.6%\"");
  }

  @Test
  void pairsByRunAndNotByPosition() throws Exception {
    add("ent", 1, 10, 100);
    add("spl", 2, 11, 101);
    Collections.swap(rows, 3, 5);
    assertThat(text()).contains("spl − ent 3 +1.00 ± 0.00");
  }

  @Test
  void aLeadWithinTheNoiseIsCalledSo() throws Exception {
    add("ent", 4, 9, 5);
    add("spl", 8, 5, 6);
    assertThat(text()).contains("Its lead over spl may be chance");
  }

  @Test
  void timingOutOnTheHardRunDoesNotWin() throws Exception {
    add("ent", 4, 4, 30);
    add("spl", 5, 5, 1).get(2).putAll(Map.of("outcome", "timeout", "message", "after 60 s"));
    assertThat(text())
        .contains(
            "ent needed the fewest: 4.00", "over the 2 of 3 runs", "Of 6 inquiries, 1 timed out.")
        .contains("spl 2 of 3 5.00", "spl − ent 2 of 3 +1.00", "koala spl 3 after 60 s");
  }

  @Test
  void aWrongDiagnosisIsMarkedAndDoesNotWin() throws Exception {
    add("ent", 4, 4, 30);
    add("spl", 5, 5, 2).get(2).put("at_target", "false");
    assertThat(text())
        .contains("ent needed the fewest", "1 missed the target", "spl 1 missed 3 4.00");
  }

  @Test
  void aBrokenMeasureSpoilsNoOtherComparison() throws Exception {
    add("broken", 0, 0).forEach(row -> row.putAll(Map.of("outcome", "failed", "questions", "")));
    add("ent", 4, 4);
    add("spl", 5, 5);
    assertThat(text())
        .contains(
            "may be chance",
            "ent needed the fewest",
            "2 failed",
            "broken 0 of 2 –",
            "spl − ent 2 +1.00");
  }

  @Test
  void eachSettingMeetsTheBaselineOfItsOwnPriors() throws Exception {
    add("ent", 5, 5);
    add("ent", 3, 3).forEach(row -> row.put("prior", "fitting"));
    add("", 10, 10).forEach(row -> row.put("question_mode", "baseline"));
    add("", 4, 4)
        .forEach(row -> row.putAll(Map.of("question_mode", "baseline", "prior", "fitting")));
    assertThat(text())
        .contains(
            "equal priors: ent 2 −50.0",
            "fitting priors: ent 2 −25.0",
            "42.9 ± 0.0% fewer than the baseline");
  }

  @Test
  void problemsWithTheirOwnKindOfQuestionAreRankedTogether() throws Exception {
    add("ent", 4, 4);
    add("spl", 5, 6);
    Map<String, String> circuit = Map.of("problem", "adder", "question_mode", "probes");
    add("ent", 2, 2).forEach(row -> row.putAll(circuit));
    add("spl", 3, 3).forEach(row -> row.putAll(circuit));
    assertThat(text())
        .contains("ent needed the fewest: 3.00")
        .doesNotContain("Between question modes");
  }

  @Test
  void smallStudiesClaimNothing() throws Exception {
    assertThat(text()).contains("no inquiries yet");
    add("ent", 3).get(0).put("outcome", "undecided");
    assertThat(text()).contains("No inquiry finished", "1 ended undecided");
    rows.clear();
    add("ent", 3);
    add("spl", 4);
    assertThat(text()).contains("One run cannot tell its lead from chance");
    rows.clear();
    add("ent", 0, 0);
    add("spl", 0, 0);
    assertThat(text()).contains("ent and spl tied");
  }

  @Test
  void everyCellStaysText() throws Exception {
    String markup = "<script>a&b\"</script>";
    add("ent", 1, 2, 3);
    add("spl", 2, 4, 3);
    for (String column : List.copyOf(rows.get(0).keySet())) {
      Map<String, String> row = new HashMap<>(rows.get(0));
      row.put("at_target", "false");
      row.put(column, markup);
      rows.add(row);
    }
    String html = StudyReport.html(rows, Map.of(markup, markup + (char) 0));
    assertThat(html).doesNotContain("<script", "http", "url(");
    assertThat(parse(html).getElementsByTagName("dt").item(0).getTextContent()).isEqualTo(markup);
  }

  @Test
  void theLocaleChangesNothing() {
    add("ent", 1000, 2001);
    String expected = StudyReport.html(rows, Map.of());
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(StudyReport.html(rows, Map.of())).isEqualTo(expected).contains("1,500.50");
    } finally {
      Locale.setDefault(before);
    }
  }

  private List<Map<String, String>> add(String measure, int... sentences) {
    List<Map<String, String>> added = new ArrayList<>();
    for (int i = 0; i < sentences.length; i++) {
      Map<String, String> row =
          new HashMap<>(
              Map.of(
                  "problem",
                  "koala",
                  "question_mode",
                  "axioms",
                  "engine",
                  "tree",
                  "prior",
                  "equal",
                  "user",
                  "whole",
                  "diagnoses",
                  "64",
                  "at_target",
                  "true",
                  "outcome",
                  "done",
                  "message",
                  ""));
      row.putAll(
          Map.of(
              "measure",
              measure,
              "run",
              "" + (i + 1),
              "target",
              "t" + i,
              "sentences_judged",
              "" + sentences[i],
              "questions",
              String.valueOf(sentences[i] / 2)));
      added.add(row);
    }
    rows.addAll(added);
    return added;
  }

  /** The words of the page, which must be well formed and hold no number that went astray. */
  private String text() throws Exception {
    String html = StudyReport.html(rows, Map.of());
    assertThat(html).doesNotContain("NaN", "Infinity");
    return parse(html.replaceAll("</t[dh]>", " $0"))
        .getDocumentElement()
        .getTextContent()
        .replaceAll("\\s+", " ");
  }

  private static Document parse(String html) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
  }
}
