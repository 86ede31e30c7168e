package dev.inquest.workflow.internal.render;

import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.result.Cure;
import java.util.ArrayList;
import java.util.List;

/** Says what an edit has cured, and what is left. */
public final class CureProse {
  private static final int NAMED = 5;

  private CureProse() {}

  /** Returns a line for each of the first few that were cured, and that are left. */
  public static List<String> lines(Cure cure, String inconsistency) {
    List<String> lines = new ArrayList<>();
    name("Cured: ", cure.cured(), inconsistency, lines);
    name("Left: ", cure.left(), inconsistency, lines);
    if (cure.left().isEmpty()) {
      lines.add(cure.complete() ? "No fault is left." : "It is not proved that no fault is left.");
    } else if (!cure.complete()) {
      lines.add("More may be left.");
    }
    return lines;
  }

  private static void name(
      String lead, List<Symptom> symptoms, String inconsistency, List<String> lines) {
    symptoms.stream()
        .limit(NAMED)
        .forEach(symptom -> lines.add(lead + Prose.symptom(symptom, inconsistency)));
    if (symptoms.size() > NAMED) {
      lines.add(lead + (symptoms.size() - NAMED) + " more");
    }
  }

  public static List<JsonObject> json(List<Symptom> symptoms) {
    return symptoms.stream()
        .map(s -> new JsonObject().put("kind", s.kind()).put("subject", s.subject()))
        .toList();
  }
}
