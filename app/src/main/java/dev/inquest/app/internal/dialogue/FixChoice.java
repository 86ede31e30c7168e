package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.FixOffers;
import dev.inquest.workflow.internal.result.FixView;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.Views;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Offers fixes at the end of a dialogue, and keeps those that the user picks or types. */
final class FixChoice<S> {
  private static final int OFFERED = 5;

  private final Diagnoser<S> diagnoser;
  private final IndexSet diagnosis;
  private final Narrator<S> narrator;
  private final Views<S> views;
  private final FixOffers<S> offers;
  private Replacements<S> chosen;

  FixChoice(Diagnoser<S> diagnoser, IndexSet diagnosis, Narrator<S> narrator) {
    this.diagnoser = diagnoser;
    this.diagnosis = diagnosis;
    this.narrator = narrator;
    chosen = Replacements.none(diagnoser.dpi());
    views = new Views<>(diagnoser.dpi());
    offers = new FixOffers<>(diagnoser, diagnosis, OFFERED);
  }

  Map<String, List<S>> chosen() {
    return chosen.byId();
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
      take(fix.wrong().id(), fix.with());
      return;
    }
    List<Sentence<S>> wrong = dpi.suspects(diagnosis);
    Optional<Replacements.Typed> named =
        Replacements.split(text, dpi)
            .filter(typed -> Replacements.isWrong(typed.name(), dpi, diagnosis))
            // With one wrong sentence, "x = 3" is the sentence even if x is its id too.
            .filter(typed -> wrong.size() > 1 || !dpi.syntax().knows(typed.name()));
    if (named.isPresent()) {
      take(named.get().name(), typed(named.get().text(), warnings));
      return;
    }
    if (wrong.size() > 1 || text.isEmpty()) {
      throw new InputException(
          "it is not clear what to replace",
          "Type 'fix NUMBER' or 'fix ID=SENTENCE'. 'fixes' lists the numbers and ids.");
    }
    take(wrong.get(0).id(), typed(text, warnings));
  }

  private List<Sentence<S>> typed(String text, Consumer<String> warnings) {
    return Loader.replacement(diagnoser.dpi(), text.strip(), warnings);
  }

  private void take(String name, List<Sentence<S>> with) {
    List<S> formulas = with.stream().map(Sentence::formula).toList();
    Diagnoser<S> withOthers = chosen.with(name, List.of()).statedIn(diagnoser);
    int position = diagnoser.dpi().positions(List.of(name)).next(0);
    Optional<Fix<S>> fix =
        narrator.await(() -> withOthers.fixer(diagnosis, position).check(formulas));
    Replacements<S> wanted = chosen.with(name, with);
    if (fix.isPresent()) {
      chosen = wanted;
      narrator.say("In place of " + name + ", 'repair' will write:");
      narrator.fixes.fix("    ", FixView.of(fix.get(), diagnoser.dpi(), views));
    } else {
      narrator.say("That is refused, as it leaves a fault.");
      narrator.await(() -> wanted.faultLeft(diagnoser, diagnosis)).ifPresent(narrator.fixes::fault);
    }
  }
}
