package dev.inquest.app.internal.upload;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.internal.Sha256;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.files.WholeFile;
import dev.inquest.workflow.internal.save.SavedInquiry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folder that keeps inquiries across restarts. Each has a folder of its own, named by a hash of
 * its input, so no name from a client ever reaches the disk.
 */
public final class UploadStore {
  private static final String ANSWERS = "inquiry.json";
  private static final String DAMAGED = "inquiry.damaged-";
  private static final String UPLOAD = "upload.json";

  /** A stored upload. */
  public record Entry(
      String id, String title, int answers, Instant started, Instant changed, boolean damaged) {}

  private final Path root;

  public UploadStore(Path root) {
    this.root = root;
  }

  /** Returns where the system keeps a user's application state. */
  public static Path usualRoot() {
    return usualRoot(System.getenv());
  }

  static Path usualRoot(Map<String, String> environment) {
    return Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
        .map(environment::get)
        .filter(Objects::nonNull)
        .map(Path::of)
        // The XDG specification calls a relative path invalid.
        .filter(Path::isAbsolute)
        .findFirst()
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".local", "state"))
        .resolve("inquest");
  }

  /**
   * Returns the save file for a model on the disk. Its path and test cases identify it, so an edit
   * of the file keeps the answers.
   */
  public <S> Path saveFile(LoadedModel<S> model) {
    Dpi<S> dpi = model.dpi();
    Path file = model.document().subject().path().toAbsolutePath().normalize();
    Stream<String> tests =
        dpi.tests().stream()
            .flatMap(test -> test.sentences().stream().map(s -> test.kind() + dpi.text(s)));
    Stream<String> identity = Stream.concat(Stream.of(dpi.logic(), file.toString()), tests);
    return folder(identity.map(part -> part.getBytes(StandardCharsets.UTF_8))).resolve(ANSWERS);
  }

  /**
   * Keeps an upload, unless it is there already, and returns its save file.
   *
   * @throws InputException if the answers that come with it do not fit the model
   */
  public Path keep(Upload upload, LoadedModel<?> model) {
    Optional<Upload.File> answers = upload.only(FileRoles.ANSWERS);
    answers.ifPresent(file -> checkAnswers(file, model));
    Path folder = folder(upload.identity());
    try {
      // Neither the answers that come nor those that were given since may be lost.
      while (answers.isPresent() && holdsOther(folder, answers.get().content())) {
        folder =
            folder(
                Stream.of(String.valueOf(folder.getFileName()).getBytes(StandardCharsets.UTF_8)));
      }
      if (answers.isPresent() && !Files.exists(folder.resolve(ANSWERS))) {
        WholeFile.write(folder.resolve(ANSWERS), answers.get().content(), false);
      }
      if (!Files.exists(folder.resolve(UPLOAD))) {
        WholeFile.write(folder.resolve(UPLOAD), UploadFile.write(model.title(), upload), false);
      }
    } catch (IOException e) {
      throw unusable(e);
    }
    return folder.resolve(ANSWERS);
  }

  private static void checkAnswers(Upload.File file, LoadedModel<?> model) {
    try {
      SavedInquiry.read(model.dpi(), file.content(), file.name());
    } catch (InputException e) {
      // Its own remedy is to name another save file, which an upload cannot.
      throw new InputException(
          e.source(),
          e.problem(),
          "Drop another saved inquiry, or remove this one to start afresh.");
    }
  }

  private static boolean holdsOther(Path folder, byte[] answers) throws IOException {
    Path file = folder.resolve(ANSWERS);
    return Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), answers);
  }

  /** Lists the uploads, the latest first. One that is damaged is listed, and fails when opened. */
  public List<Entry> entries() {
    return ids().stream()
        .map(this::entry)
        .sorted(Comparator.comparing(Entry::changed).reversed().thenComparing(Entry::id))
        .toList();
  }

  private Entry entry(String id) {
    Path answers = root.resolve(id).resolve(ANSWERS);
    String title = UploadFile.title(root.resolve(id).resolve(UPLOAD)).orElse(id);
    Instant started = written(root.resolve(id).resolve(UPLOAD));
    try {
      int count = SavedInquiry.count(Files.readAllBytes(answers), answers.toString());
      return new Entry(id, title, count, started, written(answers), false);
    } catch (IOException | InputException e) {
      return new Entry(id, title, 0, started, started, answers.toFile().length() > 0);
    }
  }

  private static Instant written(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  /** Describes the files and options of an entry. It reads the whole upload. */
  public List<String> contents(Entry entry) {
    return UploadFile.contents(root.resolve(entry.id()).resolve(UPLOAD));
  }

  /**
   * Renames a damaged save file of this store, and returns a warning of that. The user cannot name
   * another in its place, so it would block its model.
   */
  public Optional<String> moveAsideIfDamaged(Path save) {
    try {
      if (!save.resolveSibling("..").normalize().equals(root.normalize())
          || !save.endsWith(ANSWERS)
          || !Files.isRegularFile(save)
          || !SavedInquiry.isDamaged(Files.readAllBytes(save))) {
        return Optional.empty();
      }
      int number = 1;
      while (Files.exists(save.resolveSibling(DAMAGED + number + ".json"))) {
        number++;
      }
      Path kept = Files.move(save, save.resolveSibling(DAMAGED + number + ".json"));
      return Optional.of(
          "The saved answers are damaged, so this inquiry starts afresh. They are kept in "
              + kept
              + ".");
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public Upload upload(String id) {
    Path file = known(id).resolve(UPLOAD);
    try {
      return UploadFile.read(Files.readAllBytes(file));
    } catch (IOException e) {
      throw unusable(e);
    } catch (InputException e) {
      throw e.at(Source.of(file.toString()));
    }
  }

  public Path saveFile(String id) {
    return known(id).resolve(ANSWERS);
  }

  /** Deletes an upload and its answers. */
  public void forget(String id) {
    Path folder = known(id);
    try {
      Files.delete(folder.resolve(UPLOAD));
      Files.deleteIfExists(folder.resolve(ANSWERS));
      try (DirectoryStream<Path> damaged = Files.newDirectoryStream(folder, DAMAGED + "*.json")) {
        for (Path file : damaged) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    } catch (DirectoryNotEmptyException e) {
      // What someone else has put there stays.
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private Path known(String id) {
    if (!ids().contains(id)) {
      throw new InputException("no stored inquiry has this id", "Choose one from the list.");
    }
    return root.resolve(id);
  }

  private List<String> ids() {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(root)) {
      return folders
          .filter(folder -> Files.isRegularFile(folder.resolve(UPLOAD)))
          .map(folder -> String.valueOf(folder.getFileName()))
          .filter(name -> name.matches("[0-9a-f]{24}"))
          .toList();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private Path folder(Stream<byte[]> identity) {
    Path folder = root.resolve(hash(identity));
    try {
      // Models may be confidential.
      return root.getFileSystem().supportedFileAttributeViews().contains("posix")
          ? Files.createDirectories(
              folder,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
          : Files.createDirectories(folder);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Each part follows its length, so that no two lists of parts run together alike. */
  private static String hash(Stream<byte[]> parts) {
    return Sha256.hex(
            parts.flatMap(
                part ->
                    Stream.of(
                        ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array(), part)))
        .substring(0, 24);
  }

  private InputException unusable(IOException e) {
    return new InputException(
        Source.of(root.toString()),
        "inquiries cannot be kept in this folder: " + WholeFile.reason(e),
        "Make sure that it may be written and has room, or start 'inquest serve' with another as"
            + " --state.");
  }
}
