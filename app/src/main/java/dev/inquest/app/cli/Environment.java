package dev.inquest.app.cli;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;

/** What a command is run with, besides its options. */
record Environment(Streams streams, Plugins plugins, Cancellation interrupt) {}
