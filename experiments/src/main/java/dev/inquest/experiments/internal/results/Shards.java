package dev.inquest.experiments.internal.results;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Joins the folders of a sharded study. */
public final class Shards {
  private Shards() {}

  /** Writes the whole study to {@code output}, and returns its rows. */
  public static List<Row> merge(List<Path> shards, Path output) {
    Manifest whole = manifest(shards.get(0)).unsharded();
    Map<Row, Row> rows = new LinkedHashMap<>();
    StringJoiner sizes = new StringJoiner(", ");
    for (Path shard : shards) {
      Manifest manifest = manifest(shard);
      Optional<String> difference = manifest.unsharded().difference(whole);
      if (difference.isPresent()) {
        throw new InputException(
            Source.of(shard.toString()),
            "this is another study than " + shards.get(0) + ": " + difference.get(),
            "Merge only the shards of one study.");
      }
      whole = whole.joining(manifest);
      List<Row> part = rows(shard, manifest);
      for (Row row : part) {
        Optional<Column> foreign = manifest.foreignSetting(row);
        if (foreign.isPresent()) {
          throw new InputException(
              Source.of(shard.resolve(Folder.RESULTS).toString()),
              "this study has no " + foreign.get().header() + " '" + row.get(foreign.get()) + "'",
              "Restore the file, or run this shard again into an empty folder.");
        }
        if (rows.putIfAbsent(row.key(), row) != null) {
          throw new InputException(
              Source.of(shard.toString()),
              "this folder repeats an inquiry that was merged already",
              "Give each shard once, and not the merged folder.");
        }
      }
      sizes.add(manifest.get(Manifest.SHARD) + " has " + part.size());
    }
    String planned = whole.get(Manifest.INQUIRIES);
    if (!planned.equals(String.valueOf(rows.size()))) {
      throw new InputException(
          "the shards hold " + rows.size() + " of " + planned + " inquiries: " + sizes,
          "Give every shard's folder. Run an unfinished shard again, and it resumes.");
    }
    try (Folder folder = Folder.open(output, whole)) {
      return folder.publish(rows.values());
    }
  }

  private static Manifest manifest(Path shard) {
    Path file = shard.resolve(Folder.MANIFEST);
    if (!Files.exists(file)) {
      throw new InputException(
          Source.of(shard.toString()),
          "there is no " + Folder.MANIFEST + " here",
          "Give the output folders of the shards.");
    }
    try {
      return Manifest.read(file);
    } catch (IOException e) {
      throw Folder.unusable(shard, e);
    }
  }

  private static List<Row> rows(Path shard, Manifest manifest) {
    try {
      return CsvReader.read(shard.resolve(Folder.RESULTS), manifest.columns());
    } catch (IOException e) {
      throw Folder.unusable(shard, e);
    }
  }
}
