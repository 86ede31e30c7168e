package dev.inquest.workflow.live;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.TypedReadings;
import dev.inquest.workflow.TypedTest;
import dev.inquest.workflow.internal.reload.Reload;
import dev.inquest.workflow.internal.result.Views;
import dev.inquest.workflow.save.SaveFile;
import dev.inquest.workflow.timeout.Timeouts;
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
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An inquiry for a user interface. It saves each answer, and works out its {@link Findings} on a
 * thread of its own. Thread-safe.
 *
 * <p>A change names the revision that the user was shown. It throws {@link OutdatedException}
 * unless that is the current one, and {@link InputException} if it cannot be saved; nothing has
 * changed then.
 */
public final class LiveInquiry<S> implements AutoCloseable {
  /** How inquiries are run. Those that share a setup never share a revision. Immutable. */
  public static final class Setup {
    final AtomicLong revisions = new AtomicLong();
    final Settings settings;
    final Duration timeout;
    final Runnable changed;
    final Consumer<Throwable> log;
    final UnaryOperator<String> wording;

    /**
     * Takes what every inquiry needs.
     *
     * @param settings their cancellation and reasoner decorator are replaced by the inquiry's own
     * @param timeout of each wait for a step
     */
    public Setup(Settings settings, Duration timeout) {
      this(settings, timeout, () -> {}, failure -> {}, message -> message);
    }

    private Setup(
        Settings settings,
        Duration timeout,
        Runnable changed,
        Consumer<Throwable> log,
        UnaryOperator<String> wording) {
      this.settings = settings;
      this.timeout = timeout;
      this.changed = changed;
      this.log = log;
      this.wording = wording;
    }

    /** Returns the settings for a piece of work that starts now, outside the agenda. */
    private Settings timed() {
      return settings
          .withCancellation(Cancellation.after(timeout))
          .withReasonerDecorator(Timeouts.reasoners());
    }

    /**
     * Sets what is run, on any thread, when findings or activity may have changed. Keep it quick.
     */
    public Setup withListener(Runnable changed) {
      return new Setup(settings, timeout, changed, log, wording);
    }

    /**
     * Sets what is told of bugs, and of a lack of memory. The findings tell of them in any case.
     */
    public Setup withLog(Consumer<Throwable> log) {
      return new Setup(settings, timeout, changed, log, wording);
    }

    /** Rewords each warning and message in {@link Findings#json}, such as to name a control. */
    public Setup withWording(UnaryOperator<String> wording) {
      return new Setup(settings, timeout, changed, log, wording);
    }
  }

  private final Setup setup;

  /** The model as it was read, without what the inquiry has accepted. */
  private final LoadedModel<S> given;

  private final SaveFile<S> file;
  private final Findings.Subject<S> subject;
  private final InquiryRunner<S> runner;
  private final Map<Answer<S>, List<String>> typos = new ConcurrentHashMap<>();
  private final Map<List<Sentence<S>>, List<String>> typosInFixes = new ConcurrentHashMap<>();

  /**
   * Resumes from the save file, or starts it. It first decides the model's expectations, within the
   * time-out.
   *
   * @throws InputException if that file cannot be used, or the settings do not suit the model
   */
  public LiveInquiry(LoadedModel<S> loaded, Path save, Setup setup) {
    this(loaded.withExpectationsSettled(setup.timed()), save, setup, null, List.of());
  }

  private LiveInquiry(
      LoadedModel<S> given,
      Path save,
      Setup setup,
      @Nullable LiveInquiry<S> old,
      List<String> accepted) {
    this.setup = setup;
    this.given = given;
    file =
        old == null
            ? SaveFile.open(save, given.dpi())
            : old.file.carriedTo(given.withAccepted(accepted).dpi());
    LoadedModel<S> model = given.withAccepted(file.accepted());
    int reloads = old == null ? 0 : old.subject.reloads();
    Findings.Edit edit =
        old == null || old.given.equals(given)
            ? null
            : new Findings.Edit(
                old.runner.findings().knownSymptoms(),
                Reload.stillAffirmed(old.model().dpi(), model.dpi(), file.answers()));
    subject =
        new Findings.Subject<>(
            model,
            new Views<>(model.dpi(), setup.settings),
            save,
            old == null ? file.answers().size() : 0,
            edit == null ? reloads : reloads + 1,
            setup.wording);
    if (old == null && setup.settings.slips() > 0) {
      file.save(file.answers(), setup.settings.slips());
    }
    runner = new InquiryRunner<>(model, setup, file, edit);
  }

  /**
   * Closes this inquiry, and returns one that goes on with an edited model and with the answers,
   * {@linkplain SaveFile#carriedTo also those about sentences that are gone}. Make no change to
   * this one meanwhile.
   *
   * @throws InputException if the model does not suit the inquiry, which then stays open
   */
  public LiveInquiry<S> reloaded(LoadedModel<?> edited) {
    return next(
        Reload.successor(given, edited).withExpectationsSettled(setup.timed()), file.accepted());
  }

  /**
   * Does the same for this model with the symptom of a subject {@linkplain Dpi#accepted accepted},
   * or no longer.
   */
  public LiveInquiry<S> accepting(long revision, String name, boolean meant) {
    if (runner.findings().revision != revision) {
      throw new OutdatedException("the inquiry has moved on since this was shown");
    }
    return next(given, Reload.accepting(given.dpi(), file.accepted(), name, meant));
  }

  private LiveInquiry<S> next(LoadedModel<S> read, List<String> accepted) {
    LiveInquiry<S> next = new LiveInquiry<>(read, file.path(), setup, this, accepted);
    close();
    return next;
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

  /** Answers the open question by {@link Answer#denyingAll}, which can take a few checks. */
  public void denyAll(long revision) {
    Findings<S> shown = findings();
    if (shown.revision() != revision || !(shown.step().orElse(null) instanceof Step.Ask<S> ask)) {
      throw new OutdatedException("no question is open");
    }
    // The inquiry's own reasoner belongs to another thread.
    try (Diagnoser<S> trial = Diagnoser.open(shown.dpi, setup.timed())) {
      Answer<S> answer = Answer.denyingAll(ask.query(), trial);
      answer(revision, query -> answer);
    } catch (UndecidedException e) {
      throw new InputException(
          "it is undecided which instances follow from other rules", "Answer 'no' instead.");
    }
  }

  /** Adds a test case that nobody asked for. */
  public void volunteer(long revision, TypedTest test) {
    runner.edit(
        revision,
        inquiry -> {
          List<String> unknown = new ArrayList<>();
          Answer<S> answer = Answer.volunteering(test.in(runner.findings().dpi, unknown::add));
          add(inquiry, answer);
          typos.putIfAbsent(answer, unknown);
        });
  }

  /** Says that the suspect with this id is right, though it was not asked. */
  public void confirm(long revision, String id) {
    Sentence<S> suspect =
        model().dpi().knowledge().stream()
            .filter(sentence -> sentence.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException("there is no suspect '" + id + "'", "Name one by its id."));
    runner.edit(revision, inquiry -> add(inquiry, Answer.confirming(suspect)));
  }

  /** Goes on under another {@linkplain Settings#withSlips chance of a slip}, which is saved too. */
  public void allowSlips(long revision, double chance) {
    runner.allowSlips(revision, chance, answers -> file.save(answers, chance));
  }

  /** Adds readings of a device that nobody asked for. Finding their place can take a check. */
  public void measure(long revision, TypedReadings readings) {
    Findings<S> shown = findings();
    if (shown.revision() != revision) {
      throw new OutdatedException("the inquiry has moved on since this was shown");
    }
    String remedy = "Choose their observation, or a new one.";
    Predicate<TestCase<S>> fits =
        tried -> {
          // The inquiry's own reasoner belongs to another thread.
          try (Diagnoser<S> trial = Diagnoser.open(shown.dpi.with(List.of(tried)), setup.timed())) {
            return trial.clash().isEmpty();
          } catch (UndecidedException e) {
            throw new InputException(
                "it is undecided whether these readings fit " + tried.scenario(), remedy);
          }
        };
    List<String> unknown = new ArrayList<>();
    Answer<S> answer =
        Answer.volunteering(
            readings.in(shown.dpi, shown.step().orElse(null), fits, remedy, unknown::add));
    runner.edit(
        revision,
        inquiry -> {
          add(inquiry, answer);
          typos.putIfAbsent(answer, unknown);
        });
  }

  private void add(Inquiry<S> inquiry, Answer<S> answer) {
    file.save(Stream.concat(inquiry.answers().stream(), Stream.of(answer)).toList());
    inquiry.add(answer);
  }

  /** Takes back the answer at this position in {@link Findings#answers}, counted from 0. */
  public void withdraw(long revision, int position) {
    runner.edit(
        revision,
        inquiry -> {
          List<Answer<S>> rest = new ArrayList<>(inquiry.answers());
          if (position < 0 || position >= rest.size()) {
            throw new InputException("there is no such answer", "Name one of the answers.");
          }
          rest.remove(position);
          file.save(rest);
          inquiry.withdraw(position);
        });
  }

  /** Takes back the answer at this position in {@link Findings#stale}, counted from 0. */
  public void withdrawStale(long revision, int position) {
    runner.edit(
        revision,
        inquiry -> {
          if (position < 0 || position >= file.setAside().size()) {
            throw new InputException("there is no such answer", "Name one of the stale answers.");
          }
          file.save(inquiry.answers(), IndexSet.of(position));
        });
  }

  /**
   * Has {@link Findings#repair} prepared by a diagnosis that the answers have not singled out. The
   * choice lasts until they change.
   *
   * @param ids those of one of {@link Findings#diagnoses}
   */
  public void choose(long revision, List<String> ids) {
    runner.choose(revision, model().dpi().positions(ids));
  }

  /**
   * Has {@link Findings#repair} put sentences in place of a wrong one, until the answers change. If
   * they leave a fault, there is no repair.
   *
   * @param text one of {@link Findings#fixes}, or any other sentences, joined by {@code ;}; blank
   *     to remove it
   */
  public void replace(long revision, String id, String text) {
    Dpi<S> dpi = model().dpi();
    runner.replace(
        revision,
        id,
        () ->
            text.isBlank()
                ? List.of()
                : runner.findings().fixes.stream()
                    .map(Fix::with)
                    .filter(
                        with ->
                            text.equals(
                                with.stream().map(dpi::text).collect(Collectors.joining(" ; "))))
                    .findFirst()
                    .orElseGet(() -> typed(text)));
  }

  private List<Sentence<S>> typed(String replacement) {
    List<String> warnings = new ArrayList<>();
    List<Sentence<S>> sentences = Loader.replacement(model().dpi(), replacement, warnings::add);
    typosInFixes.putIfAbsent(sentences, warnings);
    return sentences;
  }

  /** Takes back all answers, also the stale ones. */
  public void restart(long revision) {
    runner.edit(
        revision,
        inquiry -> {
          file.save(List.of(), IndexSet.range(0, file.setAside().size()));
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
    List<String> setAside = file.setAside();
    warnings.addAll(setAside);
    parts.answers.forEach(answer -> warnings.addAll(typos.getOrDefault(answer, List.of())));
    parts
        .replacements
        .byName()
        .values()
        .forEach(with -> warnings.addAll(typosInFixes.getOrDefault(with, List.of())));
    return new Findings<>(subject, parts, warnings, setAside, runner.isStopped());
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
