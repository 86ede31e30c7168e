package dev.inquest.workflow.internal.render;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.ArgumentLine;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.Unentailed;
import java.util.List;
import java.util.stream.Collectors;

/** The body of a Markdown report, for each kind of content. */
public final class ContentMarkdown {
  private static final int SYMPTOMS_SHOWN = 50;

  private final Markdown page;

  public ContentMarkdown(Markdown page) {
    this.page = page;
  }

  void fault(Result<?> result) {
    Content content = result.content();
    boolean omits = result.account().omits();
    if (content instanceof Content.Symptoms symptoms) {
      symptoms(symptoms);
    } else if (content instanceof Content.Conflicts conflicts) {
      conflicts(conflicts);
    } else if (content instanceof Content.Diagnoses diagnoses) {
      diagnoses(diagnoses, omits);
    } else if (content instanceof Content.Fixes fixes) {
      FixProse.markdown(page, fixes);
    } else if (content instanceof Content.Standing standing) {
      standing(standing, omits);
    } else {
      simulation((Content.Simulated) content, omits);
    }
  }

  void change(Status status, Content.Change change) {
    page.block(
        RepairProse.verdict(status, change)
            + change.files().stream()
                .map(file -> " Wrote " + Markdown.code(file.output()) + ".")
                .collect(Collectors.joining()));
    page.sentences("### " + RepairProse.removal(status, change), change.dropped());
    for (Content.Change.Replaced replaced : change.shownReplaced()) {
      page.sentences("### " + RepairProse.replacement(status, change), List.of(replaced.old()));
      page.block("by");
      page.bullets(replaced.with().stream().map(Markdown::code).toList());
    }
    page.sentences("### Added, as it must hold and would not follow", change.added());
    RepairProse.loss(status, change, Markdown::code).ifPresent(page::block);
    if (!change.solution().isEmpty()) {
      page.block("### One solution");
      page.block(
          SolutionText.lines(change.solution()).stream()
              .map(line -> "    " + Prose.printable(line).replace('\n', ' '))
              .collect(Collectors.joining("\n")));
    }
    if (status == Status.FAULTY) {
      symptoms(change.left());
    }
  }

  public void explained(Content.Explained item) {
    page.block("### " + symptom(item));
    if (!item.minimal()) {
      page.block(Prose.notMinimal(item));
    }
    page.block(
        item.argument().stream().anyMatch(ArgumentLine::isMarked)
            ? "Because of these together (the part that matters is bold):"
            : "Because of these together:");
    page.argument(item.argument());
  }

  public void symptoms(Content.Symptoms symptoms) {
    for (List<Content.Explained> fault : symptoms.faults()) {
      explained(fault.get(0));
      symptoms("The same fault shows in:", fault.stream().skip(1).toList());
    }
    symptoms
        .shared()
        .ifPresent(shared -> page.sentences("### " + Prose.shared(shared), shared.sentences()));
    symptoms("### Symptoms that are not explained here", symptoms.unexplained(true));
    symptoms("### Symptoms that inherit a fault", symptoms.unexplained(false));
  }

  void unentailed(Unentailed unentailed) {
    for (Unentailed.Missing missing : unentailed.missing()) {
      page.block("### " + symptom(new Content.Explained(missing.symptom())));
      missing.sections().forEach(part -> page.sentences(part.getKey(), part.getValue()));
      if (missing.caveat() != null) {
        page.block(Markdown.code(missing.caveat()));
      }
    }
    unentailed.sections().forEach(part -> page.sentences(part.getKey(), part.getValue()));
  }

  private void symptoms(String heading, List<Content.Explained> symptoms) {
    if (!symptoms.isEmpty()) {
      page.block(heading);
      page.bullets(symptoms.stream().limit(SYMPTOMS_SHOWN).map(ContentMarkdown::symptom).toList());
    }
    if (symptoms.size() > SYMPTOMS_SHOWN) {
      page.block(
          "And "
              + Prose.count(symptoms.size() - SYMPTOMS_SHOWN, "more symptom")
              + "; the JSON output lists them all.");
    }
  }

  private static String symptom(Content.Explained item) {
    Symptom symptom = item.symptom();
    String subject = symptom.subject().isEmpty() ? "" : Markdown.code(symptom.subject());
    return Prose.symptom(new Symptom(symptom.kind(), subject, symptom.root()), item.words());
  }

  private void conflicts(Content.Conflicts conflicts) {
    int count = conflicts.items().size();
    page.block(
        count == 0
            ? "No minimal conflict was found yet."
            : extent(count, "minimal conflict", conflicts)
                + " In a conflict, at least one "
                + conflicts.noun()
                + " is wrong.");
    FaultProse.of(conflicts.faults()).ifPresent(page::block);
    for (int i = 0; i < count; i++) {
      page.sentences("### Conflict " + (i + 1), conflicts.items().get(i));
    }
    page.sentences("### " + Prose.unfinished(conflicts), conflicts.unfinished());
  }

  private void diagnoses(Content.Diagnoses diagnoses, boolean omits) {
    List<DiagnosisView> items = diagnoses.items();
    page.block(
        items.isEmpty()
            ? "No diagnosis was found yet."
            : extent(items.size(), "minimal diagnosis", diagnoses)
                + (diagnoses.complete()
                    ? ""
                    : diagnoses.ranked()
                        ? " The most probable are listed."
                        : " Those listed are not proved to be the most probable.")
                + " "
                + Prose.effectOfDiagnoses(diagnoses, omits));
    FaultProse.of(diagnoses.faults()).ifPresent(page::block);
    for (int i = 0; i < items.size(); i++) {
      page.sentences(
          "### Diagnosis " + (i + 1) + " (" + Prose.percent(items.get(i).probability()) + ")",
          items.get(i).sentences());
    }
  }

  private static String extent(int count, String noun, Content content) {
    return (content.complete() ? "It has " : "It has at least ") + Prose.count(count, noun) + ".";
  }

  private void standing(Content.Standing standing, boolean omits) {
    DiagnosisView found = standing.found();
    QueryView query = standing.query();
    boolean weighed = standing.leading().weighed();
    boolean only = standing.leading().items().size() == 1 && (!weighed || standing.complete());
    if (found != null) {
      page.sentences(
          !only
              ? "### Most probably wrong ("
                  + (weighed ? "confidence " : "")
                  + Prose.percent(found.probability())
                  + ")"
              : standing.complete()
                  ? "### The fault"
                  : "### The fault in the part that was checked",
          found.sentences());
    }
    if (query != null) {
      page.block("### The best question to ask");
      QueryView.Reading reading = query.reading();
      if (reading != null) {
        page.block(
            "Does "
                + Markdown.code(reading.probe())
                + " read 1 under "
                + Markdown.code(reading.scenario())
                + "?");
      } else {
        question(query);
      }
      if (!query.conflict().isEmpty()) {
        page.sentences(FaultProse.conflictAtHand(query), query.conflict());
        return;
      }
      page.block(
          "Yes"
              + Prose.rulesOut(standing.leading())
              + numbers(query.ruledOutBy(true))
              + ". No"
              + Prose.rulesOut(standing.leading())
              + numbers(query.ruledOutBy(false))
              + ".");
    }
    if (!standing.setAside().isEmpty()) {
      page.block(Prose.setAside(standing));
    }
    if (found == null || !only) {
      diagnoses(standing.leading(), omits);
    }
    if (standing.questions() > 0) {
      page.block("This is after " + Prose.count(standing.questions(), "question") + ".");
    }
  }

  /** Asks a question that is no probe. */
  public void question(QueryView query) {
    String question = Prose.question(query, Markdown::code);
    if (query.namesItsCase()) {
      page.block(question);
    } else {
      page.sentences(question, query.shown());
    }
  }

  private static String numbers(IndexSet positions) {
    return positions.isEmpty()
        ? "no diagnosis"
        : (positions.size() == 1 ? "diagnosis " : "diagnoses ")
            + Prose.list(positions.stream().mapToObj(i -> i + 1).toList());
  }

  private void simulation(Content.Simulated simulated, boolean omits) {
    page.sentences("### The target", simulated.target());
    int number = 0;
    for (Content.Round round : simulated.rounds()) {
      page.sentences("### Question " + ++number + ": " + round.remark(), round.sentences());
    }
    standing(simulated.end(), omits);
    page.block(Prose.count(simulated.sentencesJudged(), simulated.noun()) + " judged.");
    Prose.outcome(simulated).ifPresent(page::block);
  }
}
