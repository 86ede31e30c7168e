package dev.inquest.workflow;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.workflow.internal.files.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How a problem was read, so that its repair can be read in the same way.
 *
 * @param loader with the backgrounds, format, requirement and format options, but with nothing that
 *     names a sentence by its id, and with no test case
 * @param linked whether a link on the disk may lead to one of the files by another path
 */
record Origin(Path file, Loader loader, Opener opener, boolean linked) {

  /** Loads the problem as it will be once the files are written. */
  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  <S> Dpi<S> load(Document<S> old, List<ChangedFile> files, Placement placement) {
    Path target = placement.target();
    Path main = file;
    Opener future = throughLinks(files);
    for (ChangedFile changed : files) {
      Path place = changed.input().path();
      if (Placement.absolute(place).equals(Placement.absolute(file))) {
        main = placement.home(changed.input(), this, changed.input());
        place = main;
      }
      future = future.with(place, changed.content());
    }
    Loader again = loader.withOpener(future);
    for (Map.Entry<Option, List<String>> option : old.optionsToRead(target).entrySet()) {
      again = again.withOptionValues(option.getKey().name(), option.getValue());
    }
    try {
      Dpi<?> dpi = again.load(main).dpi();
      if (!dpi.logic().equals(old.dpi().logic())) {
        throw new InputException(
            "it reads as the logic " + dpi.logic(), "Keep the ending of the input's name.");
      }
      return (Dpi<S>) dpi;
    } catch (InputException e) {
      throw new InputException(
          Source.of(target.toString()),
          "the result could not be read from there, so nothing is written: "
              + (e.source().file().isEmpty() ? "" : e.source() + ": ")
              + e.problem(),
          "Name a new file beside the input, with the same ending. " + e.remedy());
    }
  }

  private Opener throughLinks(List<ChangedFile> files) {
    return new Opener() {
      @Override
      public byte[] read(Path path) throws IOException {
        for (ChangedFile changed : files) {
          if (same(path, changed.target())) {
            return changed.content();
          }
        }
        return opener.read(path);
      }

      @Override
      public List<Path> list(Path folder) throws IOException {
        return opener.list(folder);
      }

      @Override
      public byte[] content(byte[] stored) {
        return opener.content(stored);
      }
    };
  }

  /** An inquiry can last hours, and edits made meanwhile would be lost. */
  void refuseIfChanged(Input subject, Path target) {
    try {
      if (same(subject.path(), target)
          && !Arrays.equals(opener.read(subject.path()), subject.bytes())) {
        throw new InputException(
            Source.of(target.toString()),
            "the file has changed since it was read, and is left as it is",
            "Name another output, or start again from the changed file.");
      }
    } catch (IOException e) {
      throw OutputFile.unwritable(target, e);
    }
  }

  boolean same(Path one, Path other) {
    try {
      return (linked && Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : Placement.absolute(one).equals(Placement.absolute(other));
    } catch (IOException e) {
      throw OutputFile.unwritable(one, e);
    }
  }
}
