package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.core.input.Option;
import dev.inquest.owl.internal.reasoning.backend.ReasonerWatchdog;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts the facts that tableaux derive, so that a limit does not depend on the machine's speed.
 */
final class WorkMeter {
  private static final int STEPS_PER_POLL = 1024;

  private final Cancellation cancellation;
  private long spent;
  private long allowed = Long.MAX_VALUE;
  private long limit = Long.MAX_VALUE;
  private long attemptLimit = Long.MAX_VALUE;

  /** One way of testing has had its share. Another may still succeed. */
  static final class AttemptOver extends ReasonerWatchdog.Signal {
    private static final long serialVersionUID = 1;
  }

  WorkMeter(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Allows so many more steps in all. */
  void allow(long steps) {
    allowed = steps;
    limit = steps == Long.MAX_VALUE ? steps : spent + steps;
  }

  /** Returns the outcome of work that may take so many steps; empty if it needs more. */
  <T> Optional<T> attempt(long steps, Supplier<T> work) {
    attemptLimit = spent + steps;
    try {
      return Optional.of(work.get());
    } catch (AttemptOver over) {
      return Optional.empty();
    } finally {
      attemptLimit = Long.MAX_VALUE;
    }
  }

  void step() {
    // Polls are how the diagnoser measures work.
    if (spent % STEPS_PER_POLL == 0) {
      cancellation.check();
    }
    if (++spent > attemptLimit) {
      throw new AttemptOver();
    } else if (spent > limit) {
      throw new Unsupported(
          String.format(
              Locale.ROOT,
              "It gave up after %,d steps. With %s there is no such limit.",
              allowed,
              Option.mention("reasoner", "hermit")));
    }
  }
}
