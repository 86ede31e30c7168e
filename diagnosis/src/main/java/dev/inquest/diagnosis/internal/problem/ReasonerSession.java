package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugin;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.internal.oracle.CachingReasoner;
import dev.inquest.diagnosis.internal.oracle.PollMeter;
import dev.inquest.diagnosis.internal.oracle.Scout;
import dev.inquest.diagnosis.internal.oracle.Scouting;
import dev.inquest.diagnosis.spi.ConflictFinder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reasoner of one problem and the account of its work, shared by all states of an inquiry. */
public final class ReasonerSession<S> {
  public final SentenceTable<S> table;
  final CachingReasoner<S> whole;

  /** The provider's first stage, if it has one. */
  final @Nullable CachingReasoner<S> part;

  public final Cancellation cancellation;
  public final List<String> pluginWarnings;
  final PollMeter meter = new PollMeter();
  private final @Nullable Scout<S> scout;

  /** The calls of the reasoners that were opened for trials. */
  final AtomicLong trialCalls = new AtomicLong();

  private final Map<S, IndexSet> copies = new HashMap<>();

  /** The reasoner's warnings from before a search for fixes, which that search may displace. */
  private volatile List<String> earlierWarnings = List.of();

  private final Set<String> warningsOfProposals = ConcurrentHashMap.newKeySet();
  private final String reasonerName;
  private final AtomicLong diagnosisNanos = new AtomicLong();
  private final AtomicLong queryNanos = new AtomicLong();
  private final AtomicLong queryCalls = new AtomicLong();
  private @Nullable Boolean staged;

  /** Whether the latest result is the first stage's, so that its omissions go with it. */
  boolean showsPart;

  private boolean closed;

  ReasonerSession(Dpi<S> dpi, Configuration settings) {
    requireKnownRequirement(dpi, settings);
    ReasonerProvider<S> provider = provider(dpi, settings);
    pluginWarnings = settings.plugins.warnings();
    table = new SentenceTable<>(dpi);
    cancellation = settings.cancellation;
    whole = open(provider, settings, meter, cancellation);
    scout =
        !provider.allowsSecondReasoner()
            ? null
            : new Scout<>(
                table,
                whole,
                meter,
                (own, stop) -> open(provider, settings, own, stop),
                cancellation,
                settings.threads > 1);
    part =
        provider.firstStage().map(first -> open(first, settings, meter, cancellation)).orElse(null);
    reasonerName = provider.name();
  }

  private CachingReasoner<S> open(
      ReasonerProvider<S> provider,
      Configuration settings,
      PollMeter meter,
      Cancellation cancellation) {
    Function<Cancellation, Reasoner<S>> open = stop -> provider.open(table, meter.around(stop));
    return new CachingReasoner<>(
        settings.decorator == null
            ? open.apply(cancellation)
            : settings.decorator.around(open, cancellation),
        cancellation);
  }

  /**
   * Tells whether the first stage goes first. That depends on the input alone, not on test cases or
   * answers.
   */
  boolean isStaged() {
    if (staged == null) {
      staged =
          part != null
              && whole.isCostly(
                  IndexSet.range(0, table.dpi().knowledge().size()).union(table.background()));
    }
    return staged;
  }

  /** Returns the positions of the suspects that have this formula. */
  public IndexSet copies(S formula) {
    if (copies.isEmpty()) {
      for (int i = 0; i < table.dpi().knowledge().size(); i++) {
        copies.merge(table.get(i), IndexSet.of(i), IndexSet::union);
      }
    }
    return copies.getOrDefault(formula, IndexSet.EMPTY);
  }

  /** Returns the reasoner behind the latest result. */
  public CachingReasoner<S> shown() {
    return showsPart && part != null ? part : whole;
  }

  /** Does work whose result is not shown, so that the omissions of what is shown still stand. */
  public <T> T unseen(Supplier<T> work) {
    boolean before = showsPart;
    try {
      return work.get();
    } finally {
      showsPart = before;
    }
  }

  Scouting scouting(Dpi<S> dpi, ConflictFinder finder, CachingReasoner<S> beside) {
    return scout == null || !beside.equals(whole) ? Scouting.NONE : scout.of(dpi, finder);
  }

  /** Tells whether the reasoner's polls count its work, so that results may depend on them. */
  boolean isMetered() {
    return scout != null;
  }

  private void recallScout() {
    if (scout != null) {
      scout.recall();
    }
  }

  private long calls() {
    return trialCalls.get()
        + whole.calls()
        + (scout == null ? 0 : scout.calls())
        + (part == null ? 0 : part.calls());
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
    if (settings.profile == null) {
      return (ReasonerProvider<S>) provider;
    }
    ReasonerProvider<?> profile =
        provider.profiles().get(settings.profile.toLowerCase(Locale.ROOT));
    if (profile == null) {
      throw provider.profiles().isEmpty()
          ? new InputException(
              "the reasoner '" + provider.name() + "' has no profiles",
              "Leave out " + Option.mention("profile") + ".")
          : InputException.unknown(
              "profile", settings.profile, new TreeSet<>(provider.profiles().keySet()));
    }
    return (ReasonerProvider<S>) profile;
  }

  public String reasonerName() {
    return shown().decidedBy().orElse(reasonerName);
  }

  public <T> T diagnosing(Supplier<T> work) {
    if (closed) {
      throw new IllegalStateException("the reasoner is closed");
    }
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      recallScout();
      diagnosisNanos.addAndGet(System.nanoTime() - start);
    }
  }

  /** Tries sentences that the user never wrote, and so needs no warning about. */
  public <T> T proposing(Supplier<T> work) {
    earlierWarnings = warnings();
    try {
      return diagnosing(work);
    } finally {
      shown().warnings().stream()
          .filter(warning -> !earlierWarnings.contains(warning))
          .forEach(warningsOfProposals::add);
    }
  }

  public List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), shown().warnings().stream())
        .distinct()
        .filter(warning -> !warningsOfProposals.contains(warning))
        .toList();
  }

  public <T> T querying(Supplier<T> work) {
    long start = System.nanoTime();
    long before = calls();
    try {
      return work.get();
    } finally {
      recallScout();
      queryNanos.addAndGet(System.nanoTime() - start);
      queryCalls.addAndGet(calls() - before);
    }
  }

  public void close() {
    if (!closed) {
      closed = true;
      recallScout();
      whole.close();
      if (part != null) {
        part.close();
      }
    }
  }

  public Stats stats() {
    long forQueries = queryCalls.get();
    return new Stats(
        calls() - forQueries,
        forQueries,
        diagnosisNanos.get() / 1_000_000,
        queryNanos.get() / 1_000_000);
  }
}
