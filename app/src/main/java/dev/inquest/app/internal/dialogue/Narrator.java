package dev.inquest.app.internal.dialogue;

import dev.inquest.app.internal.Flags;
import dev.inquest.app.internal.text.FixText;
import dev.inquest.app.internal.text.InquiryText;
import dev.inquest.app.internal.text.ProgressLine;
import dev.inquest.app.internal.text.ReviewText;
import dev.inquest.app.internal.text.TextRenderer;
import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Document;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.AnswerView;
import dev.inquest.workflow.internal.result.Cases;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.Tally;
import dev.inquest.workflow.internal.result.Views;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Says all that a dialogue has to say, and shows progress while it works that out. */
public final class Narrator<S> {
  private static final int REASONS_UNASKED = 8;
  private static final String ABOUT_SENTENCES =
      """
        yes, y             every sentence shown is true
        no, n              at least one of them is wrong
        no 2               the second is wrong; this tells more than a plain no
        yes 1 no 3         the first is true and the third is wrong
        all wrong          each is wrong; of a rule, every instance\
      """;
  private static final String ABOUT_CASES =
      """
        yes, y             it should be possible; of several, at least one
        no, n, none        none of them should be possible
        yes 2              the second should be possible; this tells more than a plain yes
        yes 1 no 3         the first should be possible, and the third should not\
      """;
  private static final String HELP =
      """
        0, 1               what a probe reads
        a=1 b=0            other readings; 'in 2: a=1' and 'new: a=1' say where they belong
        skip, s            you cannot tell; ask something else
        why, w             show what each answer would rule out, and the conflicts
        diagnoses, d       show the diagnoses that are left, and what is settled
        answers, a         list your answers
        undo, u            take back your last answer
        withdraw 2         take back answer 2, and keep the later ones
        retry              go on with work that was cut short
        reload             read the model again after you edited it, and keep the answers
        accept NAME        the symptom of NAME is meant; 'unaccept NAME' takes that back
        positive SENTENCE  this must hold; ';' joins sentences, @ID names one
        negative SENTENCE  this must not follow
        possible SENTENCE  this must be possible
        scenarios          list the scenarios; 'in 2: possible ...' adds to the second
        right 2            at the end: the second sentence blamed by elimination is right
        fixes              at the end: list checked replacements for the wrong sentences
        fix 2, fix ID=...  at the end: take the second of them, or your own
        repair [FILE]      at the end: write the model with your fixes, and without the rest
        tests [FILE]       keep your answers as regression tests, for --tests
        quit, q            stop, and show the diagnoses that are left\
      """;

  private final Diagnoser<S> loaded;
  private final Inquiry<S> inquiry;
  private final Views<S> views;
  private final Document<S> document;
  private final Review<S> review;
  private final SeparateFaults<S> faults;
  private final PrintWriter out;
  private final ProgressLine progress;
  private final InquiryText text;
  private final ReviewText past;
  final boolean person;
  final Safeguard<S> safeguard;
  final FixText fixes;
  private boolean opened;

  /** Narrates an inquiry, to a {@code person} or to a pipe, in the terms of these views. */
  public Narrator(
      Views<S> views,
      Document<S> document,
      Inquiry<S> inquiry,
      PrintWriter out,
      ProgressLine progress,
      boolean colour,
      boolean person) {
    this.person = person;
    loaded = inquiry.initialDiagnoser();
    this.out = out;
    this.progress = progress;
    this.inquiry = inquiry;
    this.views = views;
    this.document = document;
    review = new Review<>(inquiry);
    faults = new SeparateFaults<>(inquiry);
    text = new InquiryText(out, colour);
    past = new ReviewText(out);
    fixes = new FixText(out);
    safeguard = new Safeguard<>(inquiry, this, past, views);
  }

  /** Tells whether it has shown a step. */
  public boolean hasSpoken() {
    return opened;
  }

  public void say(String line) {
    out.println(Prose.printable(Flags.in(line)));
  }

  public void report(Result<?> result) {
    new TextRenderer(out).result(result.reworded(Flags::in));
  }

  <T> T await(Supplier<T> work) {
    out.flush();
    return progress.during(work);
  }

  void present(Step<S> step, Result<Content.Standing> result) {
    Content.Standing standing = result.content();
    if (step instanceof Step.Ask<S> ask) {
      if (!opened) {
        // Where diagnoses are dear, so is proving the symptoms once more.
        List<Content.Explained> symptoms =
            step.leading().items().isEmpty()
                ? List.of()
                : views.symptoms(await(loaded::symptoms), Map.of()).items();
        text.opening(symptoms, ask.query().measurement() != null);
        offerToAccept(symptoms.stream().map(Content.Explained::symptom));
        Prose.accepted(loaded.dpi().accepted(), name -> name).ifPresent(past::paragraph);
        tally(step).faults().flatMap(FaultProse::atStart).ifPresent(past::paragraph);
        if (standing.leading().weighed()
            && ask.query().measurement() == null
            && !loaded.dpi().probes().isEmpty()) {
          // By its design, every component "should be true".
          past.paragraph(
              "Here that means testing the real "
                  + views.noun()
                  + ": say yes if it works as written, and no if it is broken. To measure wires"
                  + " instead, start with '--questions probes'.");
        }
      }
      if (person) {
        safeguard.beforeQuestion(step);
      }
      question(step, standing);
    } else {
      if (opened) {
        out.println();
      }
      if (step instanceof Step.Done<S> done) {
        ending(done, standing);
      } else if (result.clash() != null) {
        clash(result.clash());
      } else if (step instanceof Step.Undecided<S> stopped) {
        say("The next step was left undecided. " + stopped.reason());
        Diagnosis proved = inquiry.unconfirmed().orElse(null);
        if (proved == null) {
          say("Your answers still stand. You can try again, or take one back.");
        } else {
          text.unconfirmed(views.suspects(proved.sentences()));
          if (person) {
            safeguard.beforeRepair(proved);
          }
          say("\n'repair' writes that file, with a warning if it cannot be checked in full.");
        }
      } else if (standing.leading().weighed()) {
        say(ResultFactory.NOT_SURE.replace(", and ", ", and\n"));
        if (!standing.setAside().isEmpty()) {
          say("The percentages below take each answer against a diagnosis for a chance slip.");
          say("If you meant those answers, the percentages do not hold.");
        }
        diagnoses(step, result);
        setAside(standing);
        say("\nYou can take back an answer, or volunteer a test case that you are sure of.");
      } else if (!loaded.dpi().probes().isEmpty()) {
        say(ResultFactory.NO_PROBE.replace(". ", ".\n"));
        diagnoses(step, result);
        say("\nYou can take back a skip, or give a new observation as in 'new: a=1 b=0'.");
      } else {
        say("No question is left that tells the diagnoses apart.");
        say("You can take back a skip, or volunteer a test case.");
      }
    }
    opened = true;
  }

  /** While questions remain, the lead can change with each answer, so none is called outvoted. */
  private void question(Step<S> step, Content.Standing standing) {
    text.question(
        new Content.Standing(
            standing.leading(),
            asked(step, standing),
            standing.found(),
            standing.questions(),
            List.of()),
        tally(step));
  }

  private QueryView asked(Step<S> step, Content.Standing standing) {
    return Objects.requireNonNull(standing.query()).with(cases(step));
  }

  /** Returns what the open question is put in terms of. */
  Cases cases(Step<S> step) {
    return step instanceof Step.Ask<S> ask ? views.cases(ask.query().sentences()) : Cases.NONE;
  }

  private Tally tally(Step<S> step) {
    return await(
        () -> {
          IndexSet wrong = review.wrong(step.leading());
          return new Tally(
              views.suspects(wrong),
              views.suspects(review.cleared()),
              faults.progress(step, wrong, Cancellation.NEVER));
        });
  }

  private void setAside(Content.Standing standing) {
    if (!standing.setAside().isEmpty()) {
      past.paragraph(Prose.setAside(standing));
      past.answers(
          views.answers(inquiry.answers()).stream()
              .filter(answer -> standing.setAside().contains(answer.number()))
              .toList());
    }
  }

  private void ending(Step.Done<S> done, Content.Standing standing) {
    text.found(Objects.requireNonNull(standing.found()), standing.leading());
    IndexSet inferred = review.inferred(done.diagnosis().sentences());
    // A person has the list of all of them to read as well.
    int unasked = person && inferred.size() > REASONS_UNASKED ? 1 : REASONS_UNASKED;
    try {
      List<Review.Reason<S>> shown = reasons(done, IndexSet.of(inferred.stream().limit(unasked)));
      if (inferred.size() > unasked) {
        say("\n'why' explains the others too.");
      }
      if (inquiry.answers().isEmpty()) {
        otherCauses(shown);
      }
    } catch (UndecidedException e) {
      say("\nThe reasons were not worked out. " + e.getMessage());
    }
    setAside(standing);
    if (person) {
      safeguard.beforeRepair(done.diagnosis());
    }
    out.println();
    say("Next: 'fixes' offers checked replacements, and 'repair' writes a copy of the");
    say("model with those that you take, or without what is wrong.");
  }

  private List<Review.Reason<S>> reasons(Step.Done<S> done, IndexSet sentences) {
    List<Review.Reason<S>> reasons =
        await(() -> review.reasons(done.diagnosis().sentences(), sentences));
    past.reasons(reasons.stream().map(views::reason).toList());
    return reasons;
  }

  /** With no answer given, the blame rests only on what is required and what is trusted. */
  private void otherCauses(List<Review.Reason<S>> reasons) {
    offerToAccept(reasons.stream().map(reason -> reason.cause().symptom()));
    reasons.stream()
        .flatMap(reason -> reason.cause().explanation().sentences().stream())
        .filter(loaded.dpi().background()::contains)
        .flatMap(sentence -> document.howToSuspect(sentence).stream())
        .findFirst()
        .ifPresent(how -> past.paragraph("The fault may lie in what is trusted. " + Flags.in(how)));
  }

  private void offerToAccept(Stream<Symptom> symptoms) {
    symptoms
        .filter(views::isAcceptable)
        .findFirst()
        .ifPresent(
            first ->
                past.paragraph(
                    "If a symptom is meant, accept it, as in 'accept " + first.subject() + "'."));
  }

  private void clash(ClashView clash) {
    List<Integer> numbers = clash.answers();
    List<AnswerView> answers =
        views.answers(inquiry.answers()).stream()
            .filter(a -> numbers.contains(a.number()))
            .toList();
    say(
        numbers.size() == 1
            ? "Answer " + numbers.get(0) + " clashes with what is trusted."
            : "Answers " + Prose.list(numbers) + " cannot all be right.");
    past.answers(answers);
    List<ClashView.Test> given =
        clash.tests().stream()
            .filter(test -> answers.stream().noneMatch(a -> a.tests().contains(test)))
            .toList();
    text.clash(new ClashView(clash.background(), given, numbers));
    out.println();
  }

  void why(Step<S> step, Result<Content.Standing> result) {
    Content.Standing standing = result.content();
    if (step instanceof Step.Ask<S> ask) {
      text.unfold(asked(step, standing));
      text.stakes(standing.leading(), asked(step, standing));
      past.conflicts(await(() -> review.behind(ask)).stream().map(views::explained).toList());
      question(step, standing);
    } else if (step instanceof Step.Done<S> done) {
      reasons(done, done.diagnosis().sentences());
      out.println();
    } else {
      present(step, result);
    }
  }

  void answers(Content.Standing standing) {
    past.answers(views.answers(inquiry.answers()));
    Prose.accepted(loaded.dpi().accepted(), name -> name).ifPresent(past::paragraph);
    if (!standing.setAside().isEmpty()) {
      past.paragraph(Prose.setAside(standing));
    }
    out.println();
  }

  void diagnoses(Step<S> step, Result<Content.Standing> result) {
    text.diagnoses(result.content().leading());
    past.tally(tally(step));
    out.println();
  }

  void scenarios(List<String> names) {
    if (names.isEmpty()) {
      say("There is no scenario. 'possible SENTENCE' starts one.");
    }
    for (int i = 0; i < names.size(); i++) {
      say("  " + (i + 1) + ". " + names.get(i));
    }
  }

  void leftOpen(IndexSet positions, Cases cases) {
    if (!positions.isEmpty()) {
      String numbers = Prose.list(positions.stream().mapToObj(i -> i + 1).toList());
      say(
          (cases.areAsked() ? "Case" : "Sentence")
              + (positions.size() == 1 ? " " + numbers + " stays" : "s " + numbers + " stay")
              + " open: neither confirmed nor denied.");
    }
  }

  void help(Step<S> step) {
    say(cases(step).areAsked() ? ABOUT_CASES : ABOUT_SENTENCES);
    say(HELP);
  }
}
