package dev.inquest.workflow.internal.render;

import dev.inquest.core.Source;
import dev.inquest.core.TestCase;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.result.Cases;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Sweeps;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The phrases that all plain output shares. */
public final class Prose {
  private Prose() {}

  /** Returns "1 question" or "2 questions". */
  public static String count(int number, String noun) {
    String plural = noun.endsWith("sis") ? noun.substring(0, noun.length() - 2) + "es" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
  }

  /** Returns "1 axiom" or "2 gates". */
  public static String count(List<SentenceView> sentences) {
    return count(sentences.size(), SentenceView.nounOf(sentences.stream()));
  }

  /** Returns "This axiom is" or "These 2 gates are". */
  public static String theseAre(List<SentenceView> all) {
    List<SentenceView> sentences = SentenceView.folded(all);
    return sentences.size() == 1
        ? "This " + sentences.get(0).noun() + " is"
        : "These " + count(sentences) + " are";
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String list(List<?> items) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** Replaces the control characters of a file's text, which a terminal would act on. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) && chars[i] != '\n') {
        chars[i] = chars[i] == '\t' || chars[i] == '\r' ? ' ' : '\uFFFD';
      }
    }
    return new String(chars);
  }

  public static String effectOfDiagnoses(Content.Diagnoses diagnoses, boolean omits) {
    return "Taking out the "
        + diagnoses.noun()
        + "s of any one diagnosis repairs "
        + (omits ? "the part that was checked." : "it.");
  }

  /** Returns the heading for the sentences of a test case. */
  public static String demand(ClashView.Test test) {
    return switch (test.kind()) {
      case POSITIVE -> "Must hold:";
      case NEGATIVE -> test.sentences().size() == 1 ? "Must not follow:" : "Must not all follow:";
      case POSSIBLE -> "Must be possible:";
    };
  }

  /** Returns what an answer says of a test case's sentences, or of the cases that were asked. */
  public static String claim(ClashView.Test test, Cases cases) {
    if (cases.areAsked()) {
      boolean one = test.sentences().size() == 1;
      return cases.reply(test.kind() == TestCase.Kind.POSITIVE)
          ? (one ? "should be possible" : "at least one should be possible")
          : (one ? "should not be possible" : "none should be possible");
    }
    return switch (test.kind()) {
      case POSITIVE -> "true";
      case NEGATIVE -> test.sentences().size() == 1 ? "wrong" : "not all true";
      case POSSIBLE -> "possible";
    };
  }

  /** Returns "answer 2" or "answers 2 and 5". */
  public static String answers(List<Integer> numbers) {
    return (numbers.size() == 1 ? "answer " : "answers ") + list(numbers);
  }

  public static String setAside(Content.Standing standing) {
    String answers = answers(standing.setAside());
    // While questions remain, the lead can change with each answer.
    return standing.found() != null
        ? "Set aside as outvoted, in whole or part: " + answers + "."
        : "The likeliest diagnosis goes against " + answers + ".";
  }

  public static String forcedBy(Elimination elimination) {
    List<Integer> answers = elimination.answers();
    if (answers == null) {
      return "No answer is known to force this; it is only the likeliest choice.";
    }
    return answers.isEmpty()
        ? "It clashes with what is trusted, whatever you answer."
        : "Follows from " + answers(answers) + ".";
  }

  public static String sweep(Sweeps.Sweep sweep) {
    if (sweep.answers().size() > 1) {
      return "Answers "
          + list(sweep.answers())
          + " together force many removals: the likeliest repair takes out "
          + sweep.removals()
          + " with them, and at most "
          + sweep.without()
          + " if any one of them is wrong.";
    }
    return "Answer "
        + sweep.answers().get(0)
        + " forces many removals: the likeliest repair takes out "
        + sweep.removals()
        + " with it, and "
        + sweep.without()
        + " without it.";
  }

  /** Says what an answer does to the diagnoses that it does not fit. */
  public static String rulesOut(Content.Diagnoses leading) {
    return leading.weighed() ? " would count against " : " would rule out ";
  }

  /** Never rounds a chance to a certainty or to nothing. */
  public static String percent(double share) {
    if (share < 0.001) {
      return "<0.1%";
    }
    return share > 0.999 && share < 1
        ? ">99.9%"
        : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Says how a simulation ended, unless it went as one without wrong answers does. */
  public static Optional<String> outcome(Content.Simulated simulated) {
    Double confidence = simulated.end().confidence();
    if (confidence == null
        && simulated.rounds().stream().noneMatch(r -> r.mistaken() || r.answer().equals("skip"))) {
      return Optional.empty();
    }
    return Optional.of(
        "Outcome: "
            + EnumWords.of(simulated.outcome()).replace('-', ' ')
            + ", after "
            + count((int) simulated.mistakes(), "wrong answer")
            + "."
            + (confidence != null ? " Stated confidence: " + percent(confidence) + "." : ""));
  }

  /** Returns the id and place of a sentence, such as "[rain, weather.dpi:4]". */
  public static String tag(SentenceView sentence) {
    Source source = sentence.source();
    String file = source.file().substring(source.file().lastIndexOf(File.separatorChar) + 1);
    return "["
        + sentence.id()
        + (file.isEmpty() ? "" : ", " + new Source(file, source.line()))
        + "]";
  }

  /** Says what a result leaves out on request, if anything. */
  public static Optional<String> accepted(List<String> subjects, UnaryOperator<String> quote) {
    return subjects.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Accepted as meant, and so no fault: "
                + list(subjects.stream().map(quote).toList())
                + ".");
  }

  public static String symptom(Content.Explained item) {
    return symptom(item.symptom(), item.words());
  }

  /** Prefers the logic's own words for an inconsistency, unless they are empty. */
  static String symptom(Symptom symptom, String inconsistency) {
    return symptom.equals(Symptom.INCONSISTENT) && !inconsistency.isEmpty()
        ? inconsistency
        : symptom(symptom);
  }

  public static String symptom(Symptom symptom) {
    String subject = symptom.subject();
    if (symptom.kind().equals(Symptom.INCONSISTENT.kind())) {
      return subject.isEmpty() ? "It is inconsistent" : "It is inconsistent with " + subject;
    }
    if (symptom.kind().equals(Symptom.MISSING_ENTAILMENT)) {
      return "This is expected, but does not follow: " + subject;
    }
    if (symptom.kind().equals(Symptom.STALE_TEST)) {
      return "This test is about something that the model no longer has: " + subject;
    }
    if (symptom.kind().equals(Symptom.NEGATIVE_TEST)) {
      return "This follows, but must not: " + subject;
    }
    String kind = symptom.kind().replace('-', ' ');
    return Character.toUpperCase(kind.charAt(0))
        + kind.substring(1)
        + (subject.isEmpty() ? "" : ": " + subject);
  }

  /** Returns the heading for the sentences that most explanations share. */
  public static String shared(Content.Shared shared) {
    String which =
        shared.count() < shared.among()
            ? shared.count() + " of these " + shared.among()
            : shared.among() == 2 ? "Both" : "All " + shared.among();
    return which + " explanations share";
  }

  public static String question(QueryView query) {
    return question(query, text -> text);
  }

  /** {@code quote} sets off the words of a case, which are the model's own text. */
  static String question(QueryView query, UnaryOperator<String> quote) {
    QueryView.Reading reading = query.reading();
    if (reading != null) {
      return "What does wire " + reading.probe() + " read in " + reading.scenario() + "?";
    }
    int size = query.sentences().size();
    if (query.cases().areAsked()) {
      return "Should "
          + (size == 1 ? quote.apply(query.shown().get(0).text()) : "any of these")
          + " be possible?";
    }
    if (query.asksWholeFamily()) {
      return "Is this " + query.sentences().get(0).noun() + " right in every instance?";
    }
    String these = size == 1 ? "this" : size == 2 ? "both of these" : "all of these";
    return query.selections()
        ? "Do you want to keep " + these + "?"
        : (size == 1 ? "Is " : "Are ") + these + " true?";
  }

  /** Warns of an explanation that was cut short. */
  public static String notMinimal(Content.Explained item) {
    return "Not yet minimal: this explanation of "
        + count(item.explanation())
        + " may hold a smaller one.";
  }

  /** Heads the conflict that was being made minimal when the work ended. */
  public static String unfinished(Content.Conflicts conflicts) {
    return "Not yet minimal: this conflict of "
        + count(conflicts.unfinished())
        + " may hold a smaller one";
  }
}
