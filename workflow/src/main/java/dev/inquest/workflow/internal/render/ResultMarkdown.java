package dev.inquest.workflow.internal.render;

import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.function.Consumer;

/** Writes a report for a pull request: the verdict as a heading, then the evidence. */
public final class ResultMarkdown {
  private ResultMarkdown() {}

  public static Markdown of(Result<?> result) {
    return of(result, page -> new ContentMarkdown(page).fault(result));
  }

  /** Leaves it to the caller to describe a fault. */
  public static Markdown of(Result<?> result, Consumer<Markdown> fault) {
    Markdown page = new Markdown();
    Content content = result.content();
    page.block("## Inquest: " + title(result));
    if (result.undecided() != null) {
      page.block("> **Incomplete.** " + Markdown.code(result.undecided()));
    }
    if (content instanceof Content.Change change) {
      new ContentMarkdown(page).change(result.status(), change);
    } else if (result.status() == Status.OK) {
      page.block("The model meets its requirement and every test case.");
    } else if (result.status() == Status.UNDECIDED) {
      page.block("It is not known whether the model has a fault.");
    } else if (result.status() == Status.FAULTY) {
      fault.accept(page);
    }
    if (result.status() == Status.NO_REPAIR) {
      page.block("What is trusted clashes, whichever suspects are taken out.");
    }
    if (content instanceof Content.Symptoms symptoms) {
      new ContentMarkdown(page).unentailed(symptoms.unentailed());
    }
    Prose.accepted(result.account().accepted(), Markdown::code).ifPresent(page::block);
    if (result.clash() != null) {
      clash(page, result.clash());
    }
    if (!result.account().warnings().isEmpty()) {
      page.block("### Warnings");
      page.bullets(result.account().warnings().stream().map(Markdown::code).toList());
    }
    return page;
  }

  private static String title(Result<?> result) {
    boolean repair = result.content() instanceof Content.Change;
    return switch (result.status()) {
      case OK -> repair ? "the model is repaired" : "no fault";
      case FAULTY -> repair ? "the model is still faulty" : "the model is faulty";
      case NO_REPAIR -> "no diagnosis can exist";
      case UNDECIDED -> "undecided";
    };
  }

  private static void clash(Markdown page, ClashView clash) {
    if (!clash.symptoms().isEmpty()) {
      page.block("It shows in this:");
      page.bullets(clash.symptoms().stream().map(Prose::symptom).map(Markdown::code).toList());
    }
    clash.remedies().forEach(remedy -> page.block(Markdown.code(remedy)));
    page.sentences("Trusted:", clash.background());
    for (ClashView.Test test : clash.tests()) {
      page.sentences(Prose.demand(test), test.sentences());
    }
    if (!clash.answers().isEmpty()) {
      page.block("Answers that take part: " + Prose.list(clash.answers()) + ".");
    }
  }
}
