package dev.inquest.diagnosis.input;

import dev.inquest.core.Plugins;
import dev.inquest.core.TestCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Loader}. It changes only a fresh copy, before anyone else sees it. */
final class Request {
  record Test(TestCase.Kind kind, String text) {}

  Plugins plugins;
  Opener opener = Opener.files();
  Consumer<String> warnings = warning -> {};
  @Nullable String format;
  @Nullable String requirement;
  @Nullable Path priors;
  final List<String> constructs = new ArrayList<>();
  final List<Path> backgrounds = new ArrayList<>();
  final List<String> trusted = new ArrayList<>();
  final List<String> ignored = new ArrayList<>();
  final List<Test> tests = new ArrayList<>();
  final List<Map.Entry<String, String>> options = new ArrayList<>();

  Request() {
    plugins = Plugins.installed();
  }

  Request(Request other) {
    plugins = other.plugins;
    opener = other.opener;
    warnings = other.warnings;
    format = other.format;
    priors = other.priors;
    constructs.addAll(other.constructs);
    requirement = other.requirement;
    backgrounds.addAll(other.backgrounds);
    trusted.addAll(other.trusted);
    ignored.addAll(other.ignored);
    tests.addAll(other.tests);
    options.addAll(other.options);
  }
}
