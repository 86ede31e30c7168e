package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugin;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.internal.oracle.CachingReasoner;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/** The reasoner of one problem and the account of its work, shared by all states of an inquiry. */
public final class ReasonerSession<S> {
  public final SentenceTable<S> table;
  public final CachingReasoner<S> reasoner;
  public final Cancellation cancellation;
  public final List<String> pluginWarnings;
  private final String reasonerName;
  private final AtomicLong diagnosisNanos = new AtomicLong();
  private final AtomicLong queryNanos = new AtomicLong();
  private final AtomicLong queryCalls = new AtomicLong();
  private boolean closed;

  ReasonerSession(Dpi<S> dpi, Configuration settings) {
    requireKnownRequirement(dpi, settings);
    ReasonerProvider<S> provider = provider(dpi, settings);
    pluginWarnings = settings.plugins.warnings();
    table = new SentenceTable<>(dpi);
    cancellation = settings.cancellation;
    Function<Cancellation, Reasoner<S>> open = stop -> provider.open(table, stop);
    reasoner =
        new CachingReasoner<>(
            settings.decorator == null
                ? open.apply(cancellation)
                : settings.decorator.around(open, cancellation),
            cancellation);
    reasonerName = provider.name();
  }

  /** Without this check, a reasoner would treat a mistyped requirement as its default. */
  private static void requireKnownRequirement(Dpi<?> dpi, Configuration settings) {
    for (Logic<?> logic : settings.plugins.all(Logic.class)) {
      if (logic.name().equals(dpi.logic()) && !logic.requirements().contains(dpi.requirement())) {
        throw InputException.unknown("requirement", dpi.requirement(), logic.requirements());
      }
    }
  }

  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  private static <S> ReasonerProvider<S> provider(Dpi<S> dpi, Configuration settings) {
    if (settings.plugins.all(ReasonerProvider.class).stream()
        .noneMatch(p -> p.logic().equals(dpi.logic()))) {
      throw new InputException(
          "no reasoner is installed for the logic '" + dpi.logic() + "'",
          "Add the Inquest module or plug-in that has one. A plug-in lists it in META-INF/services/"
              + Plugin.class.getName()
              + ", and its logic() gives exactly that name.");
    }
    ReasonerProvider<?> provider =
        settings.choose(
            ReasonerProvider.class, settings.reasoner, p -> p.logic().equals(dpi.logic()));
    if (!provider.logic().equals(dpi.logic())) {
      throw new InputException(
          "the reasoner '%s' is for the logic %s, and this problem is in %s"
              .formatted(provider.name(), provider.logic(), dpi.logic()),
          "Name another reasoner, or none to have one chosen.");
    }
    return (ReasonerProvider<S>) provider;
  }

  public String reasonerName() {
    return reasoner.decidedBy().orElse(reasonerName);
  }

  public <T> T diagnosing(Supplier<T> work) {
    if (closed) {
      throw new IllegalStateException("the reasoner is closed");
    }
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      diagnosisNanos.addAndGet(System.nanoTime() - start);
    }
  }

  public <T> T querying(Supplier<T> work) {
    long start = System.nanoTime();
    long calls = reasoner.calls();
    try {
      return work.get();
    } finally {
      queryNanos.addAndGet(System.nanoTime() - start);
      queryCalls.addAndGet(reasoner.calls() - calls);
    }
  }

  public void close() {
    if (!closed) {
      closed = true;
      reasoner.close();
    }
  }

  public Stats stats() {
    long forQueries = queryCalls.get();
    return new Stats(
        reasoner.calls() - forQueries,
        forQueries,
        diagnosisNanos.get() / 1_000_000,
        queryNanos.get() / 1_000_000);
  }
}
