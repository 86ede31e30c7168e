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
import dev.inquest.workflow.internal.result.Views;
import dev.inquest.workflow.internal.save.SavedInquiry;
import dev.inquest.workflow.save.SaveFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

  /** The model as it was read, without what the inquiry has accepted. */
  private final LoadedModel<S> given;

  Sitting(LoadedModel<S> given, Job<S> job, Inquiry<S> inquiry, @Nullable SaveFile<S> file) {
    this.given = given;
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
    LoadedModel<S> read = Reload.successor(given, edited);
    return next(
        read,
        accepted(),
        next -> {
          List<String> news = new ArrayList<>();
          news.add(
              "Read "
                  + read.title()
                  + " again, and kept "
                  + Prose.count(next.inquiry.answers().size(), "answer")
                  + ".");
          news.addAll(
              CureProse.lines(
                  Cure.of(symptoms().items(), next.symptoms()),
                  new Views<>(read.dpi()).inconsistency()));
          news.addAll(Reload.stillAffirmed(given.dpi(), read.dpi(), next.inquiry.answers()));
          return news;
        });
  }

  /** Does the same for this model with a symptom accepted, or no longer. */
  Sitting<S> accepting(String name, boolean meant) {
    List<String> accepted = Reload.accepting(given.dpi(), accepted(), name, meant);
    String subject = given.dpi().syntax().acceptable(name);
    if (meant) {
      // A mistyped name would hide the next fault of its subject.
      Listing<Symptom> shown = job.diagnoser().symptoms();
      Views<S> views = new Views<>(given.dpi());
      if (shown.complete()
          && shown.items().stream()
              .noneMatch(s -> s.subject().equals(subject) && views.isAcceptable(s))) {
        throw new InputException(
            "the model shows no symptom of " + subject, "Name one that 'inquest check' lists.");
      }
    }
    String news =
        meant
            ? "Accepted "
                + subject
                + ". Your answers stay. 'unaccept "
                + subject
                + "' takes it back."
            : subject + " is no longer accepted. Your answers stay.";
    return next(given, accepted, next -> List.of(news));
  }

  private List<String> accepted() {
    return file == null ? kept.accepted() : file.accepted();
  }

  /** Tells whether it accepts more than the options do. */
  boolean hasAccepted() {
    return !job.model().dpi().accepted().equals(given.dpi().accepted());
  }

  private Sitting<S> next(
      LoadedModel<S> read, List<String> accepted, Function<Sitting<S>, List<String>> news) {
    Job<S> following = job.on(read.withAccepted(accepted));
    try {
      following.model().warnings().forEach(job.output()::warn);
      Sitting<S> next = carried(read, following);
      next.news.addAll(news.apply(next));
      return next;
    } catch (RuntimeException e) {
      following.diagnoser().close();
      throw e;
    }
  }

  private Sitting<S> carried(LoadedModel<S> model, Job<S> following) {
    Diagnoser<S> diagnoser = following.diagnoser();
    Dpi<S> dpi = following.model().dpi();
    double slips = inquiry.initialDiagnoser().settings().slips();
    Sitting<S> next =
        new Sitting<>(
            model,
            following,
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
