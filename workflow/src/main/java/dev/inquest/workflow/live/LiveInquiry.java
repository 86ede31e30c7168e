package dev.inquest.workflow.live;

import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.TypedTest;
import dev.inquest.workflow.internal.result.Views;
import dev.inquest.workflow.save.SaveFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * An inquiry for a user interface. It saves each answer, and works out its {@link Findings} on a
 * thread of its own. Thread-safe.
 *
 * <p>A change names the revision that the user was shown. It throws {@link OutdatedException}
 * unless that is the current one, and {@link InputException} if it cannot be saved; nothing has
 * changed then.
 */
public final class LiveInquiry<S> implements AutoCloseable {
  /**
   * How inquiries are run. Several may share one setup.
   *
   * @param settings their cancellation and reasoner decorator are replaced by the inquiry's own
   * @param timeout of each wait for a step
   * @param revisions gives a new number on each call
   * @param changed is run, on any thread, when the findings or the activity may have changed; it
   *     must be quick
   * @param log is told of bugs, and of a lack of memory
   */
  public record Setup(
      Settings settings,
      Duration timeout,
      LongSupplier revisions,
      Runnable changed,
      Consumer<Throwable> log) {
    /** Counts revisions from 1, and leaves it to the findings to tell of a failure. */
    public Setup(Settings settings, Duration timeout, Runnable changed) {
      this(settings, timeout, new AtomicLong()::incrementAndGet, changed, failure -> {});
    }
  }

  private final SaveFile<S> file;
  private final Findings.Subject<S> subject;
  private final InquiryRunner<S> runner;
  private final Map<Answer<S>, List<String>> typos = new ConcurrentHashMap<>();

  /**
   * Resumes from the save file, or starts it.
   *
   * @throws InputException if that file cannot be used, or the settings do not suit the model
   */
  public LiveInquiry(LoadedModel<S> model, Path save, Setup setup) {
    file = SaveFile.open(save, model.dpi());
    subject = new Findings.Subject<>(model, new Views<>(model.dpi()), save, file.answers().size());
    runner = new InquiryRunner<>(model, setup, file.answers());
  }

  /** Answers the open question, as in {@code answer(revision, query -> Answer.of(query, true))}. */
  public void answer(long revision, Function<Query<S>, Answer<S>> reply) {
    runner.edit(
        revision,
        inquiry -> {
          FindingsCollector.Standing<S> standing = runner.findings().standing;
          if (standing == null || !(standing.step() instanceof Step.Ask<S> ask)) {
            throw new OutdatedException("no question is open");
          }
          add(inquiry, reply.apply(ask.query()));
        });
  }

  /** Adds a test case that nobody asked for. */
  public void volunteer(long revision, TypedTest test) {
    runner.edit(
        revision,
        inquiry -> {
          List<String> unknown = new ArrayList<>();
          Answer<S> answer = Answer.volunteering(test.in(inquiry.diagnoser().dpi(), unknown::add));
          add(inquiry, answer);
          typos.putIfAbsent(answer, unknown);
        });
  }

  private void add(Inquiry<S> inquiry, Answer<S> answer) {
    file.save(Stream.concat(inquiry.answers().stream(), Stream.of(answer)).toList());
    inquiry.add(answer);
  }

  /** Takes back the answer with this number, counted from 1. */
  public void withdraw(long revision, int number) {
    runner.edit(
        revision,
        inquiry -> {
          List<Answer<S>> rest = new ArrayList<>(inquiry.answers());
          if (number < 1 || number > rest.size()) {
            throw new InputException("there is no answer " + number, "Name one of the answers.");
          }
          rest.remove(number - 1);
          file.save(rest);
          inquiry.withdraw(number - 1);
        });
  }

  /** Takes back all answers. */
  public void restart(long revision) {
    runner.edit(
        revision,
        inquiry -> {
          file.save(List.of());
          inquiry.answers().forEach(unused -> inquiry.undo());
        });
  }

  /** Has the symptom at this position in {@link Findings#symptoms} explained. */
  public void explain(long revision, int position) {
    runner.explain(revision, position);
  }

  /** Stops the work under way, and keeps what it has found. */
  public void cancel() {
    runner.cancel();
  }

  /** Goes on with whatever was stopped, or left undecided. */
  public void resume() {
    runner.resume();
  }

  /** Returns what is known now, without waiting. */
  public Findings<S> findings() {
    FindingsCollector<S> parts = runner.findings();
    List<String> warnings = new ArrayList<>(model().warnings());
    warnings.addAll(file.setAside());
    parts.answers.forEach(answer -> warnings.addAll(typos.getOrDefault(answer, List.of())));
    return new Findings<>(subject, parts, warnings, runner.isStopped());
  }

  /**
   * Returns the work under way. If there is none, findings that are taken afterwards are final
   * until the next change.
   */
  public Optional<Activity> activity() {
    return runner.activity();
  }

  public LoadedModel<S> model() {
    return subject.model();
  }

  public Path savePath() {
    return file.path();
  }

  /** Returns the content of the save file. */
  public byte[] savedBytes() {
    return file.bytes();
  }

  /** Ends the work, without waiting for it. */
  @Override
  public void close() {
    runner.close();
  }
}
