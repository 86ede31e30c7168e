package dev.inquest.core.reasoning;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugin;
import dev.inquest.core.internal.PluginKind;
import java.util.Map;
import java.util.Optional;

/** Opens reasoners for one logic. */
@PluginKind("reasoner")
public interface ReasonerProvider<S> extends Plugin {
  /** Returns the name of the logic, whose formulas are of type {@code S}. */
  String logic();

  @Override
  default String description() {
    return "For the logic " + logic();
  }

  /**
   * Returns a quicker reasoner that proves less, and lists the rest among its {@linkplain
   * Reasoner#omissions omissions}. On a {@linkplain Reasoner#isCostly costly} problem, its faults
   * are reported and asked about first.
   */
  default Optional<ReasonerProvider<S>> firstStage() {
    return Optional.empty();
  }

  /**
   * Returns by name the reasoners that check only a part of the logic, for users who ask for no
   * more. They say in their warnings what they left out.
   */
  default Map<String, ReasonerProvider<S>> profiles() {
    return Map.of();
  }

  /**
   * Tells whether a second reasoner may work on the same problem, perhaps at the same time on
   * another thread. Say so only if two share nothing that changes, add nothing to the table of
   * sentences, and poll their cancellation by steps of work alone.
   */
  default boolean allowsSecondReasoner() {
    return false;
  }

  /**
   * Opens a reasoner for one problem. Long work belongs in the reasoner's calls, not here.
   *
   * @param cancellation to be polled during each call, at least a few times a second. Polls are
   *     counted as a measure of work, so poll by steps and not by the clock.
   */
  Reasoner<S> open(SentenceTable<S> sentences, Cancellation cancellation);
}
