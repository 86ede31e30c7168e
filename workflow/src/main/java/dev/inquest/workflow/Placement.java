package dev.inquest.workflow;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Where the files of a repair go. Those in a folder are made to be copied over the inputs, so they
 * are written and checked as if they lay there.
 */
record Placement(Kind kind, Path target) {
  enum Kind {
    ONE_FILE,
    FOLDER,
    IN_PLACE
  }

  static Placement of(Path target, Origin origin, Input subject) {
    if (origin.linked() && isFolder(target)) {
      return new Placement(
          Kind.FOLDER,
          target.endsWith(".") && target.getParent() != null ? target.getParent() : target);
    }
    boolean input = origin.same(target, origin.file()) || origin.same(target, subject.path());
    return new Placement(input ? Kind.IN_PLACE : Kind.ONE_FILE, target);
  }

  static boolean isFolder(Path target) {
    return Files.isDirectory(target) || (target.endsWith(".") && !Files.exists(target.normalize()));
  }

  /** Returns the place from which the result of a file must find the others. */
  Path home(Input file, Origin origin, Input subject) {
    if (kind == Kind.ONE_FILE
        && origin.same(file.path(), target)
        && !origin.same(subject.path(), target)) {
      throw new InputException(
          Source.of(target.toString()),
          "this is a part of the model, and not its main file, so nothing is written",
          "To change the files where they are, give " + Option.mention("in-place") + ".");
    }
    return kind == Kind.ONE_FILE ? target : file.path();
  }

  List<ChangedFile> place(Map<Input, byte[]> contents, Origin origin, Input subject) {
    List<Input> inputs =
        contents.keySet().stream().sorted(Comparator.comparing(Input::path)).toList();
    List<Input> changed =
        inputs.stream().filter(file -> !Arrays.equals(file.bytes(), contents.get(file))).toList();
    if (kind == Kind.ONE_FILE
        && changed.stream().anyMatch(file -> !origin.same(file.path(), subject.path()))) {
      throw new InputException(
          Source.of(target.toString()),
          "the repair changes "
              + changed.stream().map(Input::name).collect(Collectors.joining(" and "))
              + (changed.size() > 1
                  ? ", which one file cannot hold"
                  : ", and not " + subject.name()),
          "Name a folder as the output, with a / at its end, or change the files where they are"
              + " with "
              + Option.mention("in-place")
              + ".");
    }
    Path root = root(origin.file(), inputs);
    List<ChangedFile> files = new ArrayList<>();
    for (Input file : changed.isEmpty() ? inputs.subList(0, 1) : changed) {
      if (files.stream().anyMatch(other -> origin.same(other.input().path(), file.path()))) {
        throw new InputException(
            file.line(0),
            "the repair reaches this file in two ways, so nothing is written",
            "Include it once, or make the change by hand.");
      }
      Path place =
          switch (kind) {
            case ONE_FILE -> target;
            case FOLDER -> target.resolve(root.relativize(absolute(file.path())));
            case IN_PLACE -> origin.same(file.path(), target) ? target : file.path();
          };
      files.add(new ChangedFile(file, place, Objects.requireNonNull(contents.get(file))));
    }
    return files;
  }

  /** Returns the nearest folder that holds the main file and all these. */
  static Path root(Path main, List<Input> files) {
    Path root = Objects.requireNonNull(absolute(main).getParent());
    for (Input file : files) {
      while (!absolute(file.path()).startsWith(root) && root.getParent() != null) {
        root = root.getParent();
      }
    }
    return root;
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
