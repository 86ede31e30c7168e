package dev.inquest.workflow.internal.result;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Fixer;
import dev.inquest.diagnosis.Listing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the fixes for the sentences of a diagnosis, one sentence after the other. */
public final class FixOffers<S> {
  private final Diagnoser<S> diagnoser;
  private final IndexSet removed;
  private final int count;
  private final Views<S> views;
  private final List<FixView.Offer> offers = new ArrayList<>();
  private final List<Fix<S>> fixes = new ArrayList<>();

  /** By position. A rule with all its instances is fixed as a whole, in the place of the first. */
  private final Map<Integer, SentenceView> shown = new LinkedHashMap<>();

  private boolean complete = true;
  private @Nullable String skipped;

  /** Offers up to {@code count} fixes for each sentence. */
  public FixOffers(Diagnoser<S> diagnoser, IndexSet removed, int count) {
    this.diagnoser = diagnoser;
    this.removed = removed;
    this.count = count;
    views = new Views<>(diagnoser.dpi());
    for (SentenceView view : SentenceView.folded(views.suspects(removed))) {
      shown.put(diagnoser.dpi().positions(List.of(view.id())).next(0), view);
    }
  }

  /**
   * Does what is left to do. If that is cut short, the next call starts the last sentence anew.
   *
   * @throws InputException if the sentences are no diagnosis
   */
  public Result.Partial<Content.Fixes> work() {
    for (int wrong : shown.keySet().stream().skip(offers.size()).toList()) {
      try {
        Fixer<S> fixer = diagnoser.fixer(removed, wrong);
        Fix<S> removal =
            fixer
                .check(List.of())
                .orElseThrow(
                    () ->
                        new InputException(
                            "these sentences are no diagnosis: the model is still faulty without"
                                + " them",
                            "Name all sentences of one diagnosis."));
        Listing<Fix<S>> listed = fixer.fixes(count);
        FixView.Offer offer =
            new FixView.Offer(
                view(wrong, removal),
                listed.items().stream().map(fix -> view(wrong, fix)).toList());
        if (!listed.ranked()) {
          return new Result.Partial<>(
              new Content.Fixes(Stream.concat(offers.stream(), Stream.of(offer)).toList(), false),
              listed.undecided().orElseThrow());
        }
        offers.add(offer);
        fixes.addAll(listed.items());
        complete &= listed.complete();
        skipped = listed.undecided().orElse(skipped);
      } catch (UndecidedException e) {
        return new Result.Partial<>(new Content.Fixes(List.copyOf(offers), false), e.getMessage());
      }
    }
    return new Result.Partial<>(new Content.Fixes(List.copyOf(offers), complete), skipped);
  }

  /** Returns the fixes of the sentences that are done, in the order in which they are shown. */
  public List<Fix<S>> fixes() {
    return List.copyOf(fixes);
  }

  private FixView view(int wrong, Fix<S> fix) {
    FixView view = FixView.of(fix, diagnoser.dpi(), views);
    return new FixView(
        shown.getOrDefault(wrong, view.wrong()),
        view.with(),
        view.lost(),
        view.firstLost(),
        view.redundant());
  }
}
