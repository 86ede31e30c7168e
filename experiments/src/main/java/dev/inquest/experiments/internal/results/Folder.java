package dev.inquest.experiments.internal.results;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.experiments.internal.report.StudyReport;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The folder that a study writes to. It is locked while open. Thread-safe. */
public final class Folder implements AutoCloseable {
  static final String RESULTS = "results.csv";
  static final String MANIFEST = "study.properties";
  private static final String REPORT = "report.html";
  private static final String LOCK = ".lock";

  private final Path path;
  private final Manifest wanted;
  private final FileChannel lock;
  private final Map<Row, Row> rows = new LinkedHashMap<>();
  private Manifest manifest;

  private Folder(Path path, Manifest manifest, FileChannel lock) {
    this.path = path;
    this.manifest = manifest;
    wanted = manifest;
    this.lock = lock;
  }

  /** Opens a folder that holds this study or none, and makes it if need be. */
  public static Folder open(Path path, Manifest manifest) {
    try {
      requireFree(path, manifest);
      Files.createDirectories(path);
      FileChannel lock =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      Folder folder = new Folder(path, manifest, lock);
      try {
        folder.claim();
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
      return folder;
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  private void claim() throws IOException {
    if (isTaken()) {
      throw new InputException(
          Source.of(path.toString()),
          "a running study is writing to this folder",
          "Wait for it, or give another output folder. Each shard needs its own.");
    }
    requireFree(path, manifest);
    if (Files.exists(path.resolve(MANIFEST))) {
      manifest = Manifest.read(path.resolve(MANIFEST));
    } else {
      replace(MANIFEST, manifest.text());
    }
  }

  private boolean isTaken() {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some clusters' file systems have no locks.
      return false;
    }
  }

  private static void requireFree(Path path, Manifest wanted) throws IOException {
    Optional<String> difference =
        Files.exists(path.resolve(MANIFEST))
            ? Manifest.read(path.resolve(MANIFEST)).difference(wanted)
            : Stream.of(RESULTS, REPORT)
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .map(name -> "it has a " + name + " but no " + MANIFEST);
    if (difference.isPresent()) {
      throw new InputException(
          Source.of(path.toString()),
          "this folder holds another study: " + difference.get(),
          "Give another output folder, or the same problems and settings to resume.");
    }
  }

  /** Takes up the rows of an earlier start, which must be among those of these keys. */
  public synchronized void resume(Set<Row> keys) {
    Path file = path.resolve(RESULTS);
    try {
      for (Row row : CsvReader.read(file, manifest.columns())) {
        if (!keys.contains(row.key()) || rows.putIfAbsent(row.key(), row) != null) {
          throw CsvReader.damaged(
              file, rows.size() + 2, "this row is repeated, or of another study");
        }
      }
      replace(RESULTS, Csv.table(manifest.columns(), List.copyOf(rows.values())));
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  public synchronized int size() {
    return rows.size();
  }

  public synchronized boolean holds(Row row) {
    return rows.containsKey(row.key());
  }

  public synchronized void add(Row row) {
    try {
      Manifest joined = manifest.joining(wanted);
      if (!joined.equals(manifest)) {
        replace(MANIFEST, joined.text());
        manifest = joined;
      }
      Files.writeString(path.resolve(RESULTS), Csv.line(row), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw unusable(path, e);
    }
    rows.put(row.key(), row);
  }

  /** Sorts the rows and returns them. Only a folder that has all of its rows gets a report. */
  public synchronized List<Row> finish(int planned) {
    return rows.size() == planned ? publish(rows.values()) : sorted(rows.values());
  }

  List<Row> publish(Collection<Row> all) {
    List<Row> sorted = sorted(all);
    try {
      replace(RESULTS, Csv.table(manifest.columns(), sorted));
      replace(
          REPORT, StudyReport.html(sorted.stream().map(Row::byName).toList(), manifest.entries()));
    } catch (IOException e) {
      throw unusable(path, e);
    }
    return sorted;
  }

  /** A count of diagnoses that ran out of time at one start may have been found at another. */
  private static List<Row> sorted(Collection<Row> rows) {
    Map<String, String> counts = new HashMap<>();
    rows.stream()
        .filter(row -> !row.get(Column.DIAGNOSES).isEmpty())
        .forEach(row -> counts.put(row.get(Column.PROBLEM), row.get(Column.DIAGNOSES)));
    return rows.stream()
        .map(row -> row.with(Column.DIAGNOSES, counts.getOrDefault(row.get(Column.PROBLEM), "")))
        .sorted(Row.ORDER)
        .toList();
  }

  /** Decodes a file of a study. A study writes UTF-8, whatever its problems are in. */
  static String text(Path file, byte[] bytes) {
    try {
      return new Input(file, file.toString(), bytes).text();
    } catch (InputException e) {
      throw new InputException(e.source(), e.problem(), "Save the file as UTF-8.");
    }
  }

  /** Leaves the old file or the new one, whenever the process dies. */
  private void replace(String name, String text) throws IOException {
    Path draft = path.resolve("." + name + ".part");
    Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
    try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
      written.getFD().sync();
    }
    Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  static InputException unusable(Path path, IOException e) {
    return new InputException(
        Source.of(path.toString()),
        "this cannot be used as a study's folder (" + e.getMessage() + ")",
        "Check that it is a folder, that you may write there, and that the disk has room.");
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }
}
