package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.cli.ProblemCommand.Job;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.reload.Reload;
import dev.inquest.workflow.internal.render.CureProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Cure;
import dev.inquest.workflow.internal.save.SavedInquiry;
import dev.inquest.workflow.save.SaveFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inquiry of {@code debug} into one version of the model, and its way to the next. */
final class Sitting<S> implements AutoCloseable {
  final Job<S> job;
  final Inquiry<S> inquiry;
  final @Nullable SaveFile<S> file;

  /** What there is to say about the reload that led here. */
  final List<String> news = new ArrayList<>();

  /** Without a file, this holds the answers that are set aside until a later edit. */
  private SavedInquiry<S> kept;

  Sitting(Job<S> job, Inquiry<S> inquiry, @Nullable SaveFile<S> file) {
    this.job = job;
    this.inquiry = inquiry;
    this.file = file;
    kept = new SavedInquiry<>(job.model().dpi());
  }

  /**
   * Returns the inquiry into an edited model, with the answers so far.
   *
   * @throws InputException if the model does not suit it; this one can then go on
   */
  Sitting<S> after(LoadedModel<?> edited) {
    LoadedModel<S> model = Reload.successor(job.model(), edited);
    Diagnoser<S> diagnoser = Diagnoser.open(model.dpi(), job.settings());
    try {
      Sitting<S> next = carried(model, diagnoser);
      next.news.add(
          "Read "
              + model.title()
              + " again, and kept "
              + Prose.count(next.inquiry.answers().size(), "answer")
              + ".");
      next.news.addAll(CureProse.lines(Cure.of(symptoms().items(), next.symptoms())));
      next.news.addAll(
          Reload.stillAffirmed(job.model().dpi(), model.dpi(), next.inquiry.answers()));
      return next;
    } catch (RuntimeException e) {
      diagnoser.close();
      throw e;
    }
  }

  private Sitting<S> carried(LoadedModel<S> model, Diagnoser<S> diagnoser) {
    Dpi<S> dpi = model.dpi();
    double slips = inquiry.initialDiagnoser().settings().slips();
    Sitting<S> next =
        new Sitting<>(
            new Job<>(
                model, diagnoser, job.settings(), job.deadline(), job.output(), job.environment()),
            slips == job.settings().slips()
                ? diagnoser.inquire()
                : diagnoser.inquire(job.settings().withSlips(slips)),
            file == null ? null : file.carriedTo(dpi));
    if (next.file == null) {
      var unused = kept.write(inquiry.answers());
      next.kept = SavedInquiry.read(dpi, kept.carriedTo(dpi), model.title());
    }
    next.news.addAll(next.file == null ? next.kept.setAside() : next.file.setAside());
    (next.file == null ? next.kept.answers() : next.file.answers()).forEach(next.inquiry::add);
    return next;
  }

  private Listing<Symptom> symptoms() {
    List<Answer<S>> answers = inquiry.answers();
    return job.diagnoser()
        .with(answers.stream().flatMap(answer -> answer.tests().stream()).toList())
        .symptoms();
  }

  @Override
  public void close() {
    inquiry.close();
    job.diagnoser().close();
  }
}
