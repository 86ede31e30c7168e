package dev.inquest.app.internal.cli;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;
import java.time.Duration;
import java.util.function.Supplier;

/** What a command is run with, besides its options. */
record Environment(
    Streams streams, Plugins plugins, Cancellation interrupt, Supplier<Duration> age) {
  /** Returns this with all talk sent to standard error, so that a report stands alone. */
  Environment aside() {
    return new Environment(
        new Streams(
            streams.in(),
            streams.err(),
            streams.bytes(),
            streams.err(),
            streams.terminal(),
            streams.errorTerminal()),
        plugins,
        interrupt,
        age);
  }
}
