package dev.inquest.app.internal.text;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.render.RepairProse;
import dev.inquest.workflow.internal.render.SolutionText;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.FaultView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.Unentailed;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes results for a person: what is wrong first, then what to do next. */
public final class TextRenderer {
  private static final String FAULTY = "The model is faulty.";

  private final TextPage page;
  private final InquiryText inquiry;
  private final SymptomText symptomText;

  public TextRenderer(PrintWriter out) {
    page = new TextPage(out);
    inquiry = new InquiryText(out);
    symptomText = new SymptomText(page);
  }

  /**
   * Writes the beginning of a result that is still being worked out. {@link #result} adds the rest.
   */
  public void soFar(Content.Symptoms symptoms) {
    symptomText.soFar(FAULTY, symptoms);
  }

  public void result(Result<?> result) {
    if (result.content() instanceof Content.Change change) {
      change(result, change);
    } else {
      switch (result.status()) {
        case OK -> page.paragraph("No fault: the model meets its requirement and every test case.");
        case UNDECIDED ->
            page.paragraph("Undecided: it is not known whether the model has a fault.");
        case NO_REPAIR -> clash(result.clash());
        case FAULTY ->
            fault(result.content(), result.undecided() == null, result.account().omits());
      }
    }
    Prose.accepted(result.account().accepted(), name -> name).ifPresent(note -> next(true, note));
    if (result.content() instanceof Content.Symptoms symptoms) {
      unentailed(symptoms.unentailed());
      // No question can cure a test about a name that is gone.
      next(
          result.status() == Status.FAULTY
              && result.undecided() == null
              && symptoms.items().stream()
                  .anyMatch(item -> !item.symptom().kind().equals(Symptom.STALE_TEST)),
          debugNext(symptoms.noun()));
    }
    if (result.undecided() != null) {
      page.gap();
      page.paragraph(
          (result.status() == Status.UNDECIDED ? "" : "Incomplete. ") + result.undecided());
    }
  }

  private void unentailed(Unentailed unentailed) {
    for (Unentailed.Missing missing : unentailed.missing()) {
      page.gap();
      page.line(Prose.symptom(missing.symptom()));
      missing.sections().forEach(part -> page.section(part.getKey(), part.getValue()));
      if (missing.caveat() != null) {
        next(true, missing.caveat());
      }
    }
    unentailed.sections().forEach(part -> page.section(part.getKey(), part.getValue()));
    next(!unentailed.assumed().isEmpty(), "To demand that a sentence follows, use --expect.");
  }

  private void change(Result<?> result, Content.Change change) {
    repair(result.status(), change);
    if (result.status() == Status.NO_REPAIR) {
      page.gap();
      clash(result.clash());
    } else if (result.status() == Status.FAULTY) {
      page.gap();
      symptomText.finish("What is left is still faulty.", change.left());
    }
  }

  private void repair(Status status, Content.Change change) {
    page.paragraph(RepairProse.verdict(status, change));
    change.files().forEach(file -> page.line("Wrote " + file.output()));
    page.section(RepairProse.removal(status, change) + ":", change.dropped());
    for (Content.Change.Replaced replaced : change.shownReplaced()) {
      page.section(RepairProse.replacement(status, change) + ":", List.of(replaced.old()));
      page.line("  by");
      replaced.with().forEach(text -> page.line("    " + text));
    }
    page.section("Added, as it must hold and would not follow:", change.added());
    RepairProse.loss(status, change, text -> text)
        .ifPresent(
            loss -> {
              page.gap();
              page.paragraph(loss);
            });
    if (!change.solution().isEmpty()) {
      page.gap();
      page.line("One solution:");
      SolutionText.lines(change.solution())
          .forEach(line -> page.line(("    " + line).stripTrailing()));
    }
  }

  private void fault(Content content, boolean finished, boolean omits) {
    if (content instanceof Content.Symptoms symptoms) {
      symptomText.finish(FAULTY, symptoms);
    } else if (content instanceof Content.Conflicts conflicts) {
      conflicts(conflicts, finished, omits);
      page.section(Prose.unfinished(conflicts) + ":", conflicts.unfinished());
    } else if (content instanceof Content.Diagnoses diagnoses) {
      diagnoses(diagnoses, finished, omits);
    } else if (content instanceof Content.Fixes fixes) {
      page.paragraph(
          fixes.offers().stream().allMatch(offer -> offer.fixes().isEmpty())
              ? FAULTY
              : FAULTY
                  + " Each fix below repairs "
                  + (omits ? "the part that was checked" : "it")
                  + (fixes.offers().size() > 1
                      ? ", with the other wrong sentences removed."
                      : "."));
      new FixText(page).offers(fixes);
      next(
          finished,
          "Next: 'inquest repair --replace ID=SENTENCE' writes a fix, or one of your own.");
    } else if (content instanceof Content.Standing standing) {
      inquiry.standing(standing);
    } else {
      inquiry.simulation((Content.Simulated) content);
    }
  }

  private void conflicts(Content.Conflicts conflicts, boolean finished, boolean omits) {
    int count = conflicts.items().size();
    if (count == 0) {
      page.line("The model is faulty. No minimal conflict was found yet.");
      return;
    }
    page.paragraph(
        "The model is faulty. "
            + (conflicts.complete() ? "It has " : count == 1 ? "Here is " : "Here are ")
            + Prose.count(count, "minimal conflict")
            + (count == 1
                ? ". At least one of its " + conflicts.noun() + "s is wrong."
                : ". In each, at least one " + conflicts.noun() + " is wrong."));
    faults(conflicts.faults());
    page.sets(conflicts.items(), IndexSet.range(0, count), i -> "");
    next(finished, more(conflicts, omits) + debugNext(conflicts.noun()));
  }

  private void diagnoses(Content.Diagnoses diagnoses, boolean finished, boolean omits) {
    List<DiagnosisView> items = diagnoses.items();
    if (items.isEmpty()) {
      page.line("The model is faulty. No diagnosis was found yet.");
    } else if (items.size() == 1 && diagnoses.complete()) {
      inquiry.verdict(items.get(0), diagnoses);
    } else {
      String count = Prose.count(items.size(), "minimal diagnosis");
      String here = items.size() == 1 ? "Here is " : "Here are ";
      page.paragraph(
          "The model is faulty. "
              + (diagnoses.complete()
                  ? "It has " + count
                  : !finished
                      ? here + count
                      : items.size() == 1
                          ? "Here is its most probable minimal diagnosis"
                          : "Here are its " + items.size() + " most probable minimal diagnoses")
              + ". "
              + Prose.effectOfDiagnoses(diagnoses, omits));
      faults(diagnoses.faults());
      page.diagnoses(items);
      if (!diagnoses.complete()) {
        page.gap();
        page.line("A percentage is a share among the diagnoses listed, not among all.");
      }
      next(finished, more(diagnoses, omits) + debugNext(diagnoses.noun()));
    }
  }

  private void faults(List<FaultView> faults) {
    FaultProse.of(faults).ifPresent(product -> next(true, product));
  }

  private static String debugNext(String noun) {
    return "Next: 'inquest debug' on the same input asks you a few questions, and finds which "
        + noun
        + "s are wrong.";
  }

  private static String more(Content content, boolean omits) {
    if (omits) {
      return "There may be more, also in the part of the input that was left out.\n";
    }
    return content.complete() ? "" : "There may be more: see --count N and --all.\n";
  }

  private void next(boolean finished, String advice) {
    if (finished) {
      page.gap();
      page.paragraph(advice);
    }
  }

  private void clash(@Nullable ClashView clash) {
    page.paragraph(
        "No diagnosis can exist: what is trusted clashes, whichever suspects are taken out.");
    if (clash != null) {
      symptomText.list("It shows in this:", clash.symptoms());
      inquiry.clash(clash);
      next(
          true,
          clash.answers().isEmpty()
              ? ("Next: correct one of these, or make it a suspect. "
                      + String.join(" ", clash.remedies()))
                  .strip()
              : "Next: resume or repeat the inquiry, and take back one of these answers.");
    }
  }
}
