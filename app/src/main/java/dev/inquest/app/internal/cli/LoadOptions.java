package dev.inquest.app.internal.cli;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;
import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.ModelLoader;
import dev.inquest.workflow.Unpacker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file becomes a problem. */
class LoadOptions {

  @Option(
      names = "--background",
      paramLabel = "FILE",
      description =
          "Trust these sentences, also where the model repeats them. Repeatable, as are the next"
              + " five.")
  List<Path> backgrounds = new ArrayList<>();

  @Option(
      names = "--trust",
      paramLabel = "ID",
      description = "Move a sentence to the background; with * or ?, all whose ids match.")
  List<String> trusted = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "ID",
      description = "Leave one sentence out. No result is then called complete.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--positive",
      paramLabel = "SENTENCE",
      description = "Must hold. ';' joins the sentences of one test case; @ID names a sentence.")
  List<String> positives = new ArrayList<>();

  @Option(names = "--negative", paramLabel = "SENTENCE", description = "Must not follow.")
  List<String> negatives = new ArrayList<>();

  @Option(
      names = "--possible",
      paramLabel = "SENTENCE",
      description = "Must, by itself, be consistent with the model.")
  List<String> possibles = new ArrayList<>();

  @Option(
      names = "--expect",
      paramLabel = "SENTENCE",
      description = "Must follow already; 'check' fails if it does not, and says why. Repeatable.")
  List<String> expected = new ArrayList<>();

  @Option(
      names = "--tests",
      paramLabel = "FILE",
      description = "A saved inquiry or a .dpi file, as regression tests. Repeatable.")
  List<Path> tests = new ArrayList<>();

  @Option(
      names = "--since",
      paramLabel = "FILE",
      description = "Suspect only what is new since this version. What was deleted plays no part.")
  @Nullable Path since;

  @Option(
      names = "--since-git",
      paramLabel = "REV",
      description = "The same, with the model and its imports as this git revision has them.")
  @Nullable String sinceGit;

  @Option(
      names = "--suspect-file",
      paramLabel = "PATTERN",
      description = "Suspect the imported or included files that match. Repeatable.")
  List<String> suspectFiles = new ArrayList<>();

  @Option(
      names = "--trust-file",
      paramLabel = "PATTERN",
      description = "Trust the files of the model that match. Repeatable.")
  List<String> trustedFiles = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "NAME",
      description = "What the model must be. Every logic has 'consistency'.")
  @Nullable String requirement;

  @Option(
      names = "--accept",
      paramLabel = "NAME",
      description = "This symptom is meant, such as a feature that is dead on purpose. Repeatable.")
  List<String> accepted = new ArrayList<>();

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description = "The format of FILE, if its content and name mislead.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of input files that do not name their own. Default: UTF-8.")
  @Nullable String encoding;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "A table of id, fault probability and cost.")
  @Nullable Path priors;

  @Option(
      names = "--construct",
      paramLabel = "NAME=P",
      description =
          "The fault probability of each use of a connective or construct; 'default' stands for the"
              + " others. Repeatable.")
  List<String> constructs = new ArrayList<>();

  /** Holds nothing that names a sentence, so it also reads a repair, where ids have shifted. */
  private Loader files(Plugins plugins) {
    Loader loader = new Loader().withPlugins(plugins);
    loader = each(loader, backgrounds, Loader::withBackground);
    loader = requirement == null ? loader : loader.withRequirement(requirement);
    loader = encoding == null ? loader : loader.withEncoding(encoding);
    return format == null ? loader : loader.withFormat(format);
  }

  ModelLoader modelLoader(
      FormatOptions formats, Plugins plugins, Cancellation cancellation, Opener disk) {
    return new ModelLoader()
        .withReading(formats.apply(files(plugins)).withCancellation(cancellation).withOpener(disk))
        .withProblem(this::problem)
        .withTests(tests);
  }

  Loader loader(Plugins plugins) {
    return problem(files(plugins)).withOpener(new Unpacker(Opener.files()));
  }

  private Loader problem(Loader loader) {
    loader = since == null ? loader : loader.withSince(since);
    loader = sinceGit == null ? loader : loader.withSinceGit(sinceGit);
    loader = each(loader, suspectFiles, Loader::withSuspectFile);
    loader = each(loader, trustedFiles, Loader::withTrustedFile);
    loader = each(loader, trusted, Loader::withTrusted);
    loader = each(loader, ignored, Loader::withIgnored);
    loader = each(loader, accepted, Loader::withAccepted);
    loader = each(loader, positives, Loader::withPositive);
    loader = each(loader, negatives, Loader::withNegative);
    loader = each(loader, expected, Loader::withExpected);
    loader = each(loader, constructs, Loader::withConstructPrior);
    loader = priors == null ? loader : loader.withPriors(priors);
    return each(loader, possibles, Loader::withPossible);
  }

  private static <T> Loader each(Loader loader, List<T> values, BiFunction<Loader, T, Loader> add) {
    for (T value : values) {
      loader = add.apply(loader, value);
    }
    return loader;
  }
}
