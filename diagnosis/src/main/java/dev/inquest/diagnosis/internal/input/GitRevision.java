package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.CancelledException;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Opener;
import dev.inquest.core.input.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The files as one commit has them, read by the user's git. Those outside its tree are as now. */
final class GitRevision implements Opener {
  private static final String INSTEAD =
      "give the earlier version as a file, with " + Option.mention("since") + ".";

  private final Opener present;
  private final Path top;
  private final String commit;
  private final Map<Path, List<String>> folders = new HashMap<>();

  /** Finds the revision in the repository that holds {@code file}. */
  GitRevision(String revision, Path file, Opener present) {
    this.present = present;
    Source source = Source.of(file.toString());
    top =
        line(Objects.requireNonNull(real(file).getParent()), "rev-parse", "--show-toplevel")
            .map(name -> real(Path.of(name)))
            .orElseThrow(
                () ->
                    new InputException(
                        source,
                        "git finds no repository that holds this file, or may not use it",
                        "See what 'git status' says in its folder, or " + INSTEAD));
    commit =
        Optional.of(revision)
            .filter(name -> !name.startsWith("-"))
            .flatMap(name -> line(top, "rev-parse", "--verify", "--quiet", name))
            .flatMap(name -> line(top, "rev-parse", "--verify", "--quiet", name + "^{commit}"))
            .orElseThrow(
                () ->
                    new InputException(
                        source,
                        "unknown revision '" + revision + "' in the git repository " + top,
                        "Name a commit, branch or tag, such as HEAD. A shallow clone may have to"
                            + " fetch it first."));
  }

  boolean has(Path path) {
    Path file = real(path);
    return !file.startsWith(top)
        || (!file.equals(top)
            && names(Objects.requireNonNull(file.getParent()))
                .contains(String.valueOf(file.getFileName())));
  }

  @Override
  public byte[] read(Path path) throws IOException {
    Path file = real(path);
    if (!file.startsWith(top)) {
      return present.read(path);
    }
    if (!has(file)) {
      throw new NoSuchFileException(path.toString());
    }
    return present.content(
        git(top, "cat-file", "blob", object(file))
            .orElseThrow(() -> new IOException("git does not have its content")));
  }

  @Override
  public List<Path> list(Path folder) throws IOException {
    Path real = real(folder);
    return real.startsWith(top)
        ? names(real).stream().map(folder::resolve).sorted().toList()
        : present.list(folder);
  }

  /** An entry of a tree is "MODE TYPE HASH", a tab, and the name. */
  private List<String> names(Path folder) {
    return folders.computeIfAbsent(
        folder,
        unused ->
            git(top, "ls-tree", "-z", object(folder)).stream()
                .flatMap(out -> List.of(text(out).split("\0", -1)).stream())
                .filter(entry -> entry.startsWith("blob", entry.indexOf(' ') + 1))
                .map(entry -> entry.substring(entry.indexOf('\t') + 1))
                .toList());
  }

  private String object(Path path) {
    return commit
        + ":"
        + top.relativize(path).toString().replace(top.getFileSystem().getSeparator(), "/");
  }

  /** Follows links as far as the path still exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      return parent == null || Files.exists(absolute)
          ? absolute.toRealPath()
          : real(parent).resolve(absolute.getFileName()).normalize();
    } catch (IOException e) {
      return absolute.normalize();
    }
  }

  private static String text(byte[] output) {
    return new String(output, StandardCharsets.UTF_8);
  }

  private static Optional<String> line(Path folder, String... arguments) {
    return git(folder, arguments).flatMap(out -> text(out).lines().findFirst());
  }

  /** Returns what git prints, or nothing if it fails. */
  private static Optional<byte[]> git(Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    // A partial clone would go to the network for what it lacks.
    builder.environment().put("GIT_NO_LAZY_FETCH", "1");
    // Hooks set this alone, and git would then take any folder for the top of the tree.
    if (!builder.environment().containsKey("GIT_WORK_TREE")) {
      builder.environment().remove("GIT_DIR");
    }
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      try (InputStream out = process.getInputStream()) {
        byte[] bytes = out.readAllBytes();
        return process.waitFor() == 0 ? Optional.of(bytes) : Optional.empty();
      }
    } catch (IOException e) {
      throw new InputException(
          "the program git cannot be run", "Install git and put it on the PATH, or " + INSTEAD);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }
}
