package dev.inquest.app.internal.upload;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files and options of one problem, in memory.
 *
 * @param notes warnings about how it was taken from the store
 */
public record Upload(
    List<File> files, List<Map.Entry<String, String>> options, List<String> notes) {
  public static final int MOST_BYTES = 64 << 20;
  public static final int MOST_UNPACKED_BYTES = 256 << 20;
  public static final int MOST_FILES = 100;

  /** A part of a name leads only downwards, and has nothing that some file system would refuse. */
  private static final Pattern NAME = Pattern.compile("(?!\\.\\.?$)[^/\\\\\\p{Cntrl}]{1,255}");

  /** One file, with the name of its {@link FileRoles role}. */
  @SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never changed or compared.
  public record File(String name, String role, byte[] content) {}

  public Upload {
    if (files.size() > MOST_FILES) {
      throw new InputException(
          "there are more than " + MOST_FILES + " files",
          "Name the model on the command line of 'inquest serve'.");
    }
    if (files.stream().mapToLong(file -> file.content().length).sum() > MOST_BYTES) {
      throw tooLarge();
    }
    Set<String> names = new HashSet<>();
    for (File file : files) {
      if (!Stream.of(file.name().split("/", -1)).allMatch(NAME.asMatchPredicate())) {
        throw new InputException(
            "'" + file.name() + "' is no plain file name",
            "Give the name alone, or with the folders below the model's, joined by '/'.");
      }
      if (!names.add(file.name())) {
        throw new InputException(
            Source.of(file.name()), "two files have this name", "Rename one of them.");
      }
    }
    if (files.stream().filter(file -> file.role().equals(FileRoles.MODEL)).count() != 1) {
      throw new InputException(
          "exactly one file must be the model", "Choose the file that is to be debugged.");
    }
  }

  public static InputException tooLarge() {
    return new InputException(
        "the files are larger than " + (MOST_BYTES >> 20) + " MiB together",
        "Compress them with gzip or xz, or name the model on the command line of 'inquest serve'.");
  }

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is no upload
   */
  public static Upload of(JsonFields json) {
    return of(json, file -> file.base64("content"));
  }

  static Upload of(JsonFields json, Function<JsonFields, byte[]> content) {
    List<JsonFields> options = json.has("options") ? json.objects("options") : List.of();
    return new Upload(
        json.objects("files").stream()
            .map(file -> new File(file.text("name"), file.text("role"), content.apply(file)))
            .toList(),
        options.stream().map(o -> Map.entry(o.text("name"), o.text("value"))).toList(),
        List.of());
  }

  /** Returns the file of a role that one file at most may have. */
  Optional<File> only(String role) {
    List<File> found = files.stream().filter(file -> file.role().equals(role)).toList();
    if (found.size() > 1) {
      throw new InputException("several files are given as '" + role + "'", "Keep one of them.");
    }
    return found.stream().findFirst();
  }

  /** Returns all that makes it this upload. */
  Stream<byte[]> identity() {
    List<File> sorted = files.stream().sorted(Comparator.comparing(File::name)).toList();
    Stream<String> words =
        Stream.concat(
            sorted.stream().flatMap(file -> Stream.of(file.name(), file.role())),
            options.stream().flatMap(option -> Stream.of(option.getKey(), option.getValue())));
    return Stream.concat(
        words.map(word -> word.getBytes(StandardCharsets.UTF_8)),
        sorted.stream().map(File::content));
  }
}
