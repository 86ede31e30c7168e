package dev.inquest.workflow.internal.files;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads the disk, and tells when a file that was asked for has changed, come or gone. It polls, as
 * a WatchService sees neither through links nor on network drives. Thread-safe.
 */
public final class FileWatch implements Opener {
  private static final long POLL_NANOS = 25_000_000;

  /** An editor may write in pieces, or several files, so a save ends with this much calm. */
  private static final long CALM_NANOS = 100_000_000;

  private record Stamp(long size, @Nullable FileTime time, @Nullable Object key, boolean readable) {
    static final Stamp NO_FILE = new Stamp(-1, null, null, false);

    static Stamp of(Path path) {
      try {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        return file.isRegularFile()
            ? new Stamp(
                file.size(), file.lastModifiedTime(), file.fileKey(), Files.isReadable(path))
            : NO_FILE;
      } catch (IOException e) {
        return NO_FILE;
      }
    }
  }

  private final Opener disk = Opener.files();
  private final Map<Path, Stamp> followed = new ConcurrentHashMap<>();
  private final Set<Path> hadContent = ConcurrentHashMap.newKeySet();

  /** A pipe can be read only once. */
  private final Map<Path, byte[]> piped = new ConcurrentHashMap<>();

  private volatile long polled = System.nanoTime();
  private volatile boolean changed;

  @Override
  public byte[] read(Path path) throws IOException {
    if (piped.containsKey(path)) {
      return piped.get(path);
    }
    // Stamped first, so that a write during the reading counts as a change.
    followed.computeIfAbsent(path, Stamp::of);
    byte[] content = disk.read(path);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      piped.put(path, content);
    } else if (content.length > 0) {
      hadContent.add(path);
    } else if (hadContent.contains(path)) {
      // Some formats accept an empty file, and that would read as a cure.
      throw new InputException(
          Source.of(path.toString()),
          "the file is empty now",
          "Save it again. If it is meant to hold nothing, leave a blank line in it.");
    }
    return content;
  }

  @Override
  public List<Path> list(Path folder) throws IOException {
    return disk.list(folder);
  }

  /** Tells whether any file is followed. */
  public boolean follows() {
    return !followed.isEmpty();
  }

  /** Tells whether what was read is out of date. It is cheap enough for a cancellation. */
  public boolean changed() {
    if (!changed && System.nanoTime() - polled >= POLL_NANOS) {
      poll();
    }
    return changed;
  }

  private synchronized void poll() {
    changed =
        changed
            || followed.entrySet().stream()
                .anyMatch(f -> !Stamp.of(f.getKey()).equals(f.getValue()));
    polled = System.nanoTime();
  }

  private synchronized void forget() {
    followed.clear();
    changed = false;
  }

  /**
   * Waits for the end of the next save. From then on, it follows the files that are read anew.
   *
   * @return false if it was stopped first
   */
  public boolean awaitSave(Cancellation stop) {
    List<Stamp> last = List.of();
    long since = System.nanoTime();
    while (!stop.requested()) {
      List<Stamp> now = changed() ? followed.keySet().stream().map(Stamp::of).toList() : last;
      if (now.isEmpty() || !now.equals(last)) {
        last = now;
        since = System.nanoTime();
      } else if (System.nanoTime() - since >= CALM_NANOS) {
        forget();
        return true;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return false;
  }
}
