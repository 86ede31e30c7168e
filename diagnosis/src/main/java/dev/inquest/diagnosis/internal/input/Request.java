package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a loader. It changes only a fresh copy, before anyone else sees it. */
public final class Request {
  public record Test(TestCase.Kind kind, String text) {}

  public Plugins plugins;
  public Opener opener = Opener.files();
  public Consumer<String> warnings = warning -> {};
  public Cancellation cancellation = Cancellation.NEVER;
  public Charset encoding = StandardCharsets.UTF_8;
  public @Nullable String format;
  public @Nullable String requirement;
  public @Nullable Path priors;
  public @Nullable Path since;
  public @Nullable String sinceRevision;

  /** Which values of the formats' options count. */
  BiPredicate<Option, String> applies = (option, value) -> true;

  public final List<String> suspectFiles = new ArrayList<>();
  public final List<String> trustedFiles = new ArrayList<>();
  public final List<String> constructs = new ArrayList<>();
  public final List<Path> backgrounds = new ArrayList<>();
  public final List<String> trusted = new ArrayList<>();
  public final List<String> ignored = new ArrayList<>();
  public final List<String> accepted = new ArrayList<>();
  public final List<Test> tests = new ArrayList<>();
  public final List<String> expected = new ArrayList<>();
  public final List<Map.Entry<String, String>> options = new ArrayList<>();

  public Request() {
    plugins = Plugins.installed();
  }

  public Request(Request other) {
    plugins = other.plugins;
    opener = other.opener;
    warnings = other.warnings;
    cancellation = other.cancellation;
    encoding = other.encoding;
    format = other.format;
    priors = other.priors;
    since = other.since;
    sinceRevision = other.sinceRevision;
    suspectFiles.addAll(other.suspectFiles);
    trustedFiles.addAll(other.trustedFiles);
    constructs.addAll(other.constructs);
    requirement = other.requirement;
    backgrounds.addAll(other.backgrounds);
    trusted.addAll(other.trusted);
    ignored.addAll(other.ignored);
    accepted.addAll(other.accepted);
    tests.addAll(other.tests);
    expected.addAll(other.expected);
    options.addAll(other.options);
  }

  /** Reads the backgrounds and then the file. */
  public Document<?> load(Path file) {
    Reading reading = new Reading(this);
    List<Document<?>> others = backgrounds.stream().<Document<?>>map(reading::other).toList();
    Document<?> main = reading.main(file);
    reading.refuseUnusedOptions(main.subject());
    reading.refuseUnmatchedPatterns(main.dpi());
    Set<String> earlier = EarlierVersion.sentences(this, file, main.dpi().logic());
    return Assembly.of(main, others, earlier, this, reading);
  }
}
