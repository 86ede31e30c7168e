package dev.inquest.app.internal.upload;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Opener;
import dev.inquest.workflow.internal.files.PackedBytes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Lets a loader see the files of an upload in their folders, and nothing of the disk. */
final class UploadOpener implements Opener {
  private final Map<Path, byte[]> files = new TreeMap<>();
  private final Set<Path> opened = ConcurrentHashMap.newKeySet();

  /** Unpacks all files now, so that one limit holds for them together. */
  UploadOpener(Upload upload) {
    int room = Upload.MOST_UNPACKED_BYTES;
    for (Upload.File file : upload.files()) {
      try {
        byte[] content =
            PackedBytes.unpack(file.content(), room).orElseThrow(UploadOpener::tooLarge);
        room -= content.length;
        files.put(absolute(Path.of(file.name())), content);
      } catch (InputException e) {
        throw e.at(Source.of(file.name()));
      }
    }
  }

  private static InputException tooLarge() {
    return new InputException(
        "the upload unpacks to more than " + (Upload.MOST_UNPACKED_BYTES >> 20) + " MiB",
        "If it really is that large, name the model on the command line of 'inquest serve'.");
  }

  @Override
  public byte[] read(Path path) {
    byte[] content = files.get(absolute(path));
    if (content == null) {
      throw new InputException(
          "this is not among the uploaded files",
          "Add it as a companion, or drop the folder that holds both. Or name the model on the"
              + " command line of 'inquest serve'.");
    }
    opened.add(absolute(path));
    return content;
  }

  boolean hasOpened(Upload.File file) {
    return opened.contains(absolute(Path.of(file.name())));
  }

  @Override
  public List<Path> list(Path folder) {
    return files.keySet().stream()
        .filter(file -> absolute(folder).equals(file.getParent()))
        .map(file -> folder.resolve(file.getFileName()))
        .toList();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
