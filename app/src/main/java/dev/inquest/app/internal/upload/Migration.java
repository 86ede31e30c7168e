package dev.inquest.app.internal.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.workflow.internal.files.Packer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives a stored upload of version 1 the text on which its answers were given. That version records
 * no encoding, since release 1.0.0 chose one for each file by its bytes.
 */
final class Migration {
  private Migration() {}

  /**
   * The first encoding other than UTF-8 becomes the upload's option, so that a repair of the model
   * keeps it. A file that would then read differently becomes UTF-8 with a byte order mark.
   */
  static Upload fromVersion1(Upload old) {
    UploadOpener opener = new UploadOpener(old);
    Charset option = UTF_8;
    List<Upload.File> files = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<Upload.File> modelFirst =
        old.files().stream()
            .sorted(Comparator.comparing(file -> !file.role().equals(FileRoles.MODEL)))
            .toList();
    for (Upload.File file : modelFirst) {
      Charset charset = charsetOf(file, opener);
      if (!charset.equals(UTF_8)) {
        option = option.equals(UTF_8) ? charset : option;
        notes.add(
            file.name()
                + ": read as "
                + charset
                + ", as when it was stored. If it is meant to be UTF-8, correct it and drop it"
                + " again.");
      }
    }
    for (Upload.File file : old.files()) {
      files.add(file.role().equals(FileRoles.ANSWERS) ? file : readable(file, opener, option));
    }
    List<Map.Entry<String, String>> options = new ArrayList<>(old.options());
    options.add(Map.entry(FileRoles.ENCODING, option.name()));
    return new Upload(files, options, notes);
  }

  private static Upload.File readable(Upload.File file, UploadOpener opener, Charset option) {
    Path path = Path.of(file.name());
    byte[] bytes = opener.read(path);
    Charset charset = charsetOf(file, opener);
    // A mark or a declaration went first, and a byte that did not fit it became U+FFFD.
    String then =
        new String(bytes, charset.equals(UTF_8) ? input(bytes, UTF_8).charset() : charset)
            .replaceFirst("^\uFEFF", "");
    boolean binary = then.indexOf(0) >= 0;
    return binary || text(input(bytes, option)).equals(Optional.of(then))
        ? file
        : new Upload.File(
            file.name(), file.role(), Packer.pack(('\uFEFF' + then).getBytes(UTF_8), path));
  }

  /** Returns what release 1.0.0 took a file for; UTF-8 also stands for what the file names. */
  private static Charset charsetOf(Upload.File file, UploadOpener opener) {
    byte[] bytes = opener.read(Path.of(file.name()));
    Input input = input(bytes, UTF_8);
    if (file.role().equals(FileRoles.ANSWERS)
        || !input.charset().equals(UTF_8)
        || new String(bytes, 0, Math.min(bytes.length, 3), UTF_8).equals("\uFEFF")) {
      return UTF_8;
    }
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
      return UTF_16LE;
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) {
      return UTF_16BE;
    }
    if (new String(bytes, UTF_8).indexOf('\uFFFD') < 0 || text(input).isPresent()) {
      return UTF_8;
    }
    Charset windows = Charset.forName("windows-1252");
    return new String(bytes, windows).indexOf('\uFFFD') < 0 ? windows : ISO_8859_1;
  }

  private static Input input(byte[] bytes, Charset charset) {
    return new Input(Path.of(""), "", bytes, charset);
  }

  private static Optional<String> text(Input input) {
    try {
      return Optional.of(input.text());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
