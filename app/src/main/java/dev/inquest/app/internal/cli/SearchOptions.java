package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the work is done. */
final class SearchOptions {
  @Option(
      names = "--reasoner",
      paramLabel = "NAME",
      description =
          "Chosen for you when left out, as are the next two. 'inquest plugins' lists the names.")
  @Nullable String reasoner;

  @Option(names = "--engine", paramLabel = "NAME", description = "How diagnoses are found.")
  @Nullable String engine;

  @Option(
      names = "--conflict-finder",
      paramLabel = "NAME",
      description = "How conflicts are made minimal.")
  @Nullable String conflictFinder;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "Check only this part of the logic. OWL: el.")
  @Nullable String profile;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stop after this time, and print what was found. In debug and serve, it limits each"
              + " wait.")
  double timeout = Double.POSITIVE_INFINITY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes every random choice. Default: 0.")
  long seed;

  Deadline deadline(Environment environment) {
    return new Deadline(environment.interrupt(), seconds(), environment.age());
  }

  Duration limit() {
    return Duration.ofNanos((long) (seconds() * 1e9));
  }

  private double seconds() {
    if (!(timeout > 0)) {
      throw new InputException(
          "the time-out " + timeout + " is not above 0",
          "Give seconds, or leave --timeout out for no limit.");
    }
    return timeout;
  }

  /** Checks each name now, so that a typo costs no long load. */
  Settings settings(Plugins plugins) {
    Settings settings = Settings.defaults().withPlugins(plugins).withSeed(seed);
    if (reasoner != null) {
      settings = settings.withReasoner(plugins.named(ReasonerProvider.class, reasoner).name());
    }
    if (profile != null) {
      settings = settings.withProfile(profile);
    }
    if (engine != null) {
      settings = settings.withEngine(plugins.named(DiagnosisEngine.class, engine).name());
    }
    if (conflictFinder != null) {
      settings =
          settings.withConflictFinder(plugins.named(ConflictFinder.class, conflictFinder).name());
    }
    return settings;
  }
}
