package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Opener;
import dev.inquest.core.internal.ObservationWarnings;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Loads a model of any logic. Files on the disk may be packed with gzip, xz or lzma. Immutable. */
public final class ModelLoader {
  private final Loader reading;
  private final UnaryOperator<Loader> problem;
  private final @Nullable Opener opener;
  private final List<Path> tests;

  /** Reads files from the disk, with no options. */
  public ModelLoader() {
    this(new Loader(), loader -> loader, null, List.of());
  }

  private ModelLoader(
      Loader reading, UnaryOperator<Loader> problem, @Nullable Opener opener, List<Path> tests) {
    this.tests = tests;
    this.reading = reading;
    this.problem = problem;
    this.opener = opener;
  }

  /**
   * Sets how the model is read, and its repair after it: plug-ins, format, encoding, requirement,
   * backgrounds and format options. What this loader's opener reads is unpacked, and its sink gets
   * the model's warnings.
   */
  public ModelLoader withReading(Loader reading) {
    return new ModelLoader(reading, problem, opener, tests);
  }

  /**
   * Adds what holds for the model alone, as ids may shift in a repair: test cases, priors, and
   * whatever names a sentence.
   */
  public ModelLoader withProblem(UnaryOperator<Loader> problem) {
    return new ModelLoader(reading, problem, opener, tests);
  }

  /**
   * Reads from this opener, and nothing from the disk. Wrap it in an {@link Unpacker} to unpack.
   */
  public ModelLoader withOpener(Opener opener) {
    return new ModelLoader(reading, problem, opener, tests);
  }

  /** Sets the saved inquiries and {@code .dpi} files that hold {@link RegressionTests}. */
  public ModelLoader withTests(List<Path> files) {
    return new ModelLoader(reading, problem, opener, List.copyOf(files));
  }

  /**
   * Reads a model.
   *
   * @throws InputException if it cannot be used
   */
  public LoadedModel<?> load(Path file) {
    return load(file, warning -> {});
  }

  /** Reads a model, and passes on each warning at once, so that none is lost if the load fails. */
  public LoadedModel<?> load(Path file, Consumer<String> sink) {
    long start = System.nanoTime();
    Opener files = opener == null ? new Unpacker(reading.opener()) : opener;
    Loader loader = reading.withOpener(files);
    Loader first = problem.apply(loader);
    Set<String> warnings = new LinkedHashSet<>();
    Consumer<String> warn = first.warningSink().andThen(sink).andThen(warnings::add);
    // A format cannot know that regression tests may bring the observations.
    List<String> unobserved = new ArrayList<>();
    Consumer<String> sorted =
        warning -> {
          if (!tests.isEmpty() && warning.contains(ObservationWarnings.NONE)) {
            unobserved.add(warning);
          } else {
            warn.accept(warning);
          }
        };
    Document<?> document = first.withWarnings(sorted).load(file);
    Origin origin = new Origin(file, loader.withWarnings(warning -> {}), files, opener == null);
    LoadedModel<?> model = tested(document, origin, warn, warnings, start);
    if (model.dpi().tests().stream().anyMatch(test -> test.kind() == TestCase.Kind.POSSIBLE)) {
      return model;
    }
    unobserved.forEach(warn);
    return model.withWarnings(unobserved);
  }

  private <S> LoadedModel<S> tested(
      Document<S> document,
      Origin origin,
      Consumer<String> warn,
      Set<String> warnings,
      long start) {
    Dpi<S> dpi = RegressionTests.read(document.dpi(), tests, origin.opener(), warn);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new LoadedModel<>(document, dpi, origin, List.copyOf(warnings), time);
  }
}
