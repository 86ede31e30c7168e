package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.StaleTest;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.internal.dpi.TestFileReader;
import dev.inquest.diagnosis.internal.dpi.TestFileWriter;
import dev.inquest.diagnosis.internal.input.RegressionSuite;
import dev.inquest.workflow.internal.files.OutputFile;
import dev.inquest.workflow.internal.files.WholeFile;
import dev.inquest.workflow.internal.save.SavedTests;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Answers as tests that outlast edits of the model. What was denied must not follow, and what was
 * affirmed is an {@linkplain Dpi#expectations() expectation}.
 */
public final class RegressionTests<S> {
  private final Dpi<S> dpi;
  private final List<TestCase<S>> tests;

  /**
   * Takes the answers of an inquiry.
   *
   * @param dpi the problem before any answer
   * @param outvoted as {@link Inquiry#setAside} gives them; these are no tests
   */
  public RegressionTests(Dpi<S> dpi, List<Answer<S>> answers, IndexSet outvoted) {
    this.dpi = dpi;
    tests =
        IndexSet.range(0, answers.size()).minus(outvoted).stream()
            .mapToObj(answers::get)
            .flatMap(answer -> answer.tests().stream())
            .toList();
  }

  /**
   * Returns the problem with the tests of saved inquiries and {@code .dpi} files. One about a name
   * that the model lacks becomes a {@link StaleTest}.
   *
   * @throws InputException if a file cannot be used
   */
  public static <S> Dpi<S> read(
      Dpi<S> dpi, List<Path> files, Opener opener, Consumer<String> warnings) {
    if (files.isEmpty()) {
      return dpi;
    }
    RegressionSuite<S> suite = new RegressionSuite<>(dpi);
    for (Path file : files) {
      Input input = open(file, opener);
      if (input.head().stripLeading().startsWith("{")) {
        new SavedTests<>(dpi, suite).read(input, warnings);
      } else {
        new TestFileReader<>(dpi, suite).read(input, warnings);
      }
    }
    return suite.build();
  }

  private static Input open(Path file, Opener opener) {
    Source source = Source.of(file.toString());
    try {
      return new Input(file, file.toString(), opener.read(file));
    } catch (InputException e) {
      throw e.at(source);
    } catch (NoSuchFileException e) {
      throw new InputException(source, "no such file", "Check the name and the folder.");
    } catch (IOException e) {
      throw new InputException(
          source,
          "it cannot be read: " + WholeFile.reason(e),
          "Check the path, and that you may read it.");
    }
  }

  /** Returns the tests as a {@code .dpi} file. */
  public String text() {
    return new TestFileWriter<>(dpi, tests).text();
  }

  /**
   * Writes the tests to a new file, or adds those that a file of tests lacks.
   *
   * @throws InputException if the file holds something else, or cannot be written; it is then as it
   *     was
   */
  public void addTo(Path file) {
    if (!Files.exists(file)) {
      new OutputFile(file, false).write(text().getBytes(StandardCharsets.UTF_8));
      return;
    }
    Input old = open(file, Opener.files());
    if (!TestFileReader.holdsOnlyTests(old, dpi.logic())) {
      throw new InputException(
          old.line(0),
          "this is no file of tests in this logic, and is left as it is",
          "Name another file.");
    }
    String more = new TestFileWriter<>(dpi, tests).missingFrom(old.text());
    new OutputFile(file, true).write(old.encode(old.text() + more.replace("\n", old.lineEnd())));
  }
}
