package dev.inquest.app.internal.text;

import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Writes the symptoms of one result, each explanation as soon as it is known. */
final class SymptomText {
  private static final int SHOWN = 20;

  private final TextPage page;
  private final Set<Symptom> written = new HashSet<>();
  private final Set<Set<SentenceView>> faults = new HashSet<>();

  /** The symptoms since the latest explanation that have the same cause. */
  private final List<Content.Explained> alike = new ArrayList<>();

  private Set<SentenceView> latest = Set.of();
  private boolean begun;

  SymptomText(TextPage page) {
    this.page = page;
  }

  /** Writes the verdict and the explanations that are new since the last call. */
  void soFar(String verdict, Content.Symptoms symptoms) {
    int count = symptoms.items().size();
    if (!begun) {
      begun = true;
      page.line(verdict + (count > 1 ? " It shows " + Prose.count(count, "symptom") + "." : ""));
    }
    for (Content.Explained item : symptoms.items()) {
      if (item.explanation().isEmpty() || written.contains(item.symptom())) {
        continue;
      }
      if (faults.add(item.fault())) {
        endExplanation();
        page.gap();
        page.explained(item);
        latest = item.fault();
        written.add(item.symptom());
      } else if (latest.equals(item.fault())) {
        alike.add(item);
        written.add(item.symptom());
      }
    }
  }

  /** Writes all that is not written yet. */
  void finish(String verdict, Content.Symptoms symptoms) {
    soFar(verdict, symptoms);
    endExplanation();
    for (List<Content.Explained> fault : symptoms.faults()) {
      list(
          "The fault behind \"" + Prose.symptom(fault.get(0)) + "\" also shows in:",
          fault.stream().filter(item -> written.add(item.symptom())).toList());
    }
    symptoms
        .shared()
        .ifPresent(shared -> page.section(Prose.shared(shared) + ":", shared.sentences()));
    Predicate<Content.Explained> stale = item -> item.symptom().kind().equals(Symptom.STALE_TEST);
    list(
        faults.isEmpty() ? "It shows in this:" : "Also (--all explains these too):",
        symptoms.unexplained(true).stream().filter(stale.negate()).toList());
    list(
        "Correct or delete these tests:",
        symptoms.unexplained(true).stream().filter(stale).toList());
    list("These inherit a fault from those above:", symptoms.unexplained(false));
  }

  private void endExplanation() {
    list("The same fault shows in:", alike);
    alike.clear();
  }

  void list(String heading, List<Content.Explained> symptoms) {
    if (!symptoms.isEmpty()) {
      page.gap();
      page.line(heading);
      page.symptoms(symptoms, SHOWN, " (--json lists them all)");
    }
  }
}
