package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.FixOffers;
import dev.inquest.workflow.internal.result.FixView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.Views;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Offers fixes at the end of a dialogue, and keeps those that the user picks or types. */
final class FixChoice<S> {
  private static final int OFFERED = 5;

  private final Diagnoser<S> diagnoser;
  private final IndexSet diagnosis;
  private final Narrator<S> narrator;
  private final Views<S> views;
  private final FixOffers<S> offers;
  private final Map<String, List<S>> chosen = new LinkedHashMap<>();

  FixChoice(Diagnoser<S> diagnoser, IndexSet diagnosis, Narrator<S> narrator) {
    this.diagnoser = diagnoser;
    this.diagnosis = diagnosis;
    this.narrator = narrator;
    views = new Views<>(diagnoser.dpi());
    offers = new FixOffers<>(diagnoser, diagnosis, OFFERED);
  }

  Map<String, List<S>> chosen() {
    return chosen;
  }

  void offer() {
    Result.Partial<Content.Fixes> fixes = narrator.await(offers::work);
    narrator.fixes.offers(fixes.content());
    if (fixes.undecided() != null) {
      narrator.say("\nThe list is unfinished. " + fixes.undecided());
    }
    narrator.say(
        "\n'fix NUMBER' takes a fix, and 'fix "
            + (diagnosis.size() > 1 ? "ID=" : "")
            + "SENTENCE' one of your own. 'repair'\n"
            + "then writes the file, without any wrong sentence that has no fix.");
  }

  /** Takes a fix by its number, or {@code [ID=]SENTENCE}, if no fault is left with it. */
  void take(String text, Consumer<String> warnings) {
    Dpi<S> dpi = diagnoser.dpi();
    if (text.matches("\\d{1,9}")) {
      narrator.await(offers::work);
      int number = Integer.parseInt(text);
      if (number < 1 || number > offers.fixes().size()) {
        throw new InputException("there is no fix " + number, "'fixes' lists them.");
      }
      Fix<S> fix = offers.fixes().get(number - 1);
      take(fix.wrong(), fix.with());
      return;
    }
    List<Sentence<S>> wrong = dpi.suspects(diagnosis);
    for (Sentence<S> sentence : wrong) {
      String rule =
          dpi.familyOf(sentence.id())
              .map(Family::name)
              .filter(name -> diagnosis.containsAll(dpi.positions(List.of(name))))
              .orElse(sentence.id());
      Matcher named =
          Pattern.compile(
                  "@?(?:" + Pattern.quote(sentence.id()) + "|" + Pattern.quote(rule) + ")\\h*=(.*)")
              .matcher(text);
      // With one wrong sentence, "x = 3" is the sentence even if x is its id too.
      if (named.matches() && (wrong.size() > 1 || !dpi.syntax().knows(sentence.id()))) {
        take(sentence, typed(named.group(1), warnings));
        return;
      }
    }
    if (wrong.size() > 1 || text.isEmpty()) {
      throw new InputException(
          "it is not clear what to replace",
          "Type 'fix NUMBER' or 'fix ID=SENTENCE'. 'fixes' lists the numbers and ids.");
    }
    take(wrong.get(0), typed(text, warnings));
  }

  private List<Sentence<S>> typed(String text, Consumer<String> warnings) {
    return Loader.replacement(diagnoser.dpi(), text.strip(), warnings);
  }

  private void take(Sentence<S> wrong, List<Sentence<S>> with) {
    List<S> formulas = with.stream().map(Sentence::formula).toList();
    Syntax<S> syntax = diagnoser.dpi().syntax();
    Diagnoser<S> withOthers =
        diagnoser.with(
            chosen.entrySet().stream()
                .filter(other -> !other.getKey().equals(wrong.id()))
                .flatMap(other -> other.getValue().stream())
                .map(
                    formula -> TestCase.positive(List.of(Sentence.of(syntax.id(formula), formula))))
                .toList());
    int position = diagnoser.dpi().positions(List.of(wrong.id())).next(0);
    Optional<Fix<S>> fix =
        narrator.await(() -> withOthers.fixer(diagnosis, position).check(formulas));
    if (fix.isPresent()) {
      chosen.put(wrong.id(), formulas);
      narrator.say("In place of " + wrong.id() + ", 'repair' will write:");
      narrator.fixes.fix("    ", FixView.of(fix.get(), diagnoser.dpi(), views));
    } else {
      narrator.say("That is refused, as it leaves a fault.");
      narrator
          .await(() -> withOthers.with(List.of(TestCase.positive(with))).causeWithout(diagnosis))
          .map(views::explained)
          .ifPresent(narrator.fixes::fault);
    }
  }
}
