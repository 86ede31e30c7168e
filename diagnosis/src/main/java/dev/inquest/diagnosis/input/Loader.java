package dev.inquest.diagnosis.input;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.internal.input.Request;
import dev.inquest.diagnosis.internal.input.TestCases;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a problem from its files. Immutable: each setting gives a new loader.
 *
 * <pre>{@code
 * Dpi<?> dpi = new Loader().withNegative("slippery").load(Path.of("weather.dpi")).dpi();
 * }</pre>
 */
public final class Loader {
  private final Request request;

  public Loader() {
    this(new Request());
  }

  private Loader(Request request) {
    this.request = request;
  }

  private Loader with(Consumer<Request> change) {
    Request copy = new Request(request);
    change.accept(copy);
    return new Loader(copy);
  }

  /** Takes logics and formats from these plug-ins. */
  public Loader withPlugins(Plugins plugins) {
    return with(r -> r.plugins = plugins);
  }

  /** Names the format of the main file. Otherwise it is told from content and name. */
  public Loader withFormat(String name) {
    return with(r -> r.format = name);
  }

  /**
   * Sets the encoding of all files that name none by a byte order mark or an XML declaration. The
   * default is UTF-8.
   */
  public Loader withEncoding(Charset encoding) {
    return with(r -> r.encoding = encoding);
  }

  /**
   * Sets that encoding by its name, such as "windows-1252".
   *
   * @throws InputException if Java knows none of this name
   */
  public Loader withEncoding(String name) {
    try {
      return withEncoding(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw InputException.unknown("encoding", name, Charset.availableCharsets().keySet());
    }
  }

  /** Trusts the sentences of a file, also where the main file repeats them. */
  public Loader withBackground(Path file) {
    return with(r -> r.backgrounds.add(file));
  }

  /**
   * Suspects only the sentences that an earlier version lacks, those of imports too. What only that
   * version has plays no part.
   */
  public Loader withSince(Path earlier) {
    return with(r -> r.since = earlier);
  }

  /**
   * Does as {@link #withSince}, with the file and all that it imports or includes as a git revision
   * has them. It runs the program {@code git}.
   */
  public Loader withSinceGit(String revision) {
    return with(r -> r.sinceRevision = revision);
  }

  /**
   * Suspects the sentences of imported or included files too.
   *
   * @param pattern the path of a file or folder, or a glob for the end of a path
   */
  public Loader withSuspectFile(String pattern) {
    return with(r -> r.suspectFiles.add(pattern));
  }

  /** Trusts the sentences of the files that match. It goes before {@link #withSuspectFile}. */
  public Loader withTrustedFile(String pattern) {
    return with(r -> r.trustedFiles.add(pattern));
  }

  /**
   * Moves a sentence to the background. If none has this id, it is a pattern of ids, with {@code *}
   * and {@code ?}.
   */
  public Loader withTrusted(String id) {
    return with(r -> r.trusted.add(id));
  }

  /** Takes the symptom of a subject as meant, such as a feature that is dead on purpose. */
  public Loader withAccepted(String subject) {
    return with(r -> r.accepted.add(subject));
  }

  /** Leaves a sentence out. That is recorded in {@link Dpi#omissions()}. */
  public Loader withIgnored(String id) {
    return with(r -> r.ignored.add(id));
  }

  /**
   * Adds a test case that must hold. Outside quotes, {@code ;} joins its sentences, and {@code @ID}
   * stands for the sentence with that id.
   */
  public Loader withPositive(String text) {
    return test(TestCase.Kind.POSITIVE, text);
  }

  /** Adds a test case that must not follow. */
  public Loader withNegative(String text) {
    return test(TestCase.Kind.NEGATIVE, text);
  }

  /** Adds a test case that must, by itself, be consistent with the model. */
  public Loader withPossible(String text) {
    return test(TestCase.Kind.POSSIBLE, text);
  }

  /** Adds sentences, written as for a test case, that the model must already entail. */
  public Loader withExpected(String text) {
    return with(r -> r.expected.add(text));
  }

  private Loader test(TestCase.Kind kind, String text) {
    return with(r -> r.tests.add(new Request.Test(kind, text)));
  }

  /** Reads a table of id, fault probability and cost. Its values go before all others. */
  public Loader withPriors(Path table) {
    return with(r -> r.priors = table);
  }

  /**
   * Gives each use of a construct a fault probability, for the sentences that state none.
   *
   * @param setting {@code NAME=P}, with one of the logic's constructs or {@code default}
   */
  public Loader withConstructPrior(String setting) {
    return with(r -> r.constructs.add(setting));
  }

  /** Sets the requirement, in place of the file's or the logic's. */
  public Loader withRequirement(String requirement) {
    return with(r -> r.requirement = requirement);
  }

  /** Adds a value for one of a format's {@link Option}s, by its name; "true" turns a switch on. */
  public Loader withOption(String name, String value) {
    return with(r -> r.options.add(Map.entry(name, value)));
  }

  /** Sets all values of one of a format's options, in place of any so far. */
  public Loader withOptionValues(String name, List<String> values) {
    return with(
        r -> {
          r.options.removeIf(given -> given.getKey().equals(name));
          values.forEach(value -> r.options.add(Map.entry(name, value)));
        });
  }

  /**
   * Sends each warning, as {@code FILE:LINE: message}, to {@code sink}. By default they are
   * dropped.
   */
  public Loader withWarnings(Consumer<String> sink) {
    return with(r -> r.warnings = sink);
  }

  /** Sets how files are reached. The default, {@link Opener#files()}, unpacks nothing. */
  public Loader withOpener(Opener opener) {
    return with(r -> r.opener = opener);
  }

  public Opener opener() {
    return request.opener;
  }

  public Consumer<String> warningSink() {
    return request.warnings;
  }

  /** Sets what stops a load. It is polled for each file, and in the formats' long loops. */
  public Loader withCancellation(Cancellation cancellation) {
    return with(r -> r.cancellation = cancellation);
  }

  /**
   * Reads the backgrounds and then the file.
   *
   * @throws dev.inquest.core.CancelledException if a stop is requested
   * @throws dev.inquest.core.PluginException if a format or a logic fails
   * @throws InputException if a file or a setting cannot be used
   */
  public Document<?> load(Path file) {
    return request.load(file);
  }

  /**
   * Reads a test case for a problem that is loaded already. A possible one is a scenario of its
   * own, named by its text.
   *
   * @param warnings is told of each name that is new to the problem, and so may be a typo
   * @throws InputException if the text is no test case of this problem
   */
  public static <S> TestCase<S> testCase(
      Dpi<S> dpi, TestCase.Kind kind, String text, Consumer<String> warnings) {
    return TestCases.parse(dpi, kind, text, warnings);
  }

  /** Reads, in the form of a test case, the sentences that are to take a suspect's place. */
  public static <S> List<Sentence<S>> replacement(
      Dpi<S> dpi, String text, Consumer<String> warnings) {
    return TestCases.replacement(dpi, text, warnings);
  }
}
