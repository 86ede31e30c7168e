package dev.inquest.experiments.internal.results;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The versions and settings of a study, as study.properties holds them. */
public record Manifest(Map<String, String> entries) {
  public static final String FORMAT = "format";
  public static final String VERSION = "1";
  public static final String JAVA = "java.version";
  public static final String RELEASES = "inquest.version";
  public static final String SHARD = "shard";

  /** Is there only in a study with wrong answers. */
  public static final String SLIPS = "slips";

  /** The number of inquiries in all shards together. */
  public static final String INQUIRIES = "inquiries";

  public Manifest {
    entries = Collections.unmodifiableMap(new TreeMap<>(entries));
  }

  static Manifest read(Path file) throws IOException {
    Properties properties = new Properties();
    try {
      String text = Folder.text(file, Files.readAllBytes(file));
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Source.of(file.toString()), "this file is damaged", "Restore it, or use another folder.");
    }
    Map<String, String> entries = new HashMap<>();
    properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
    if (!VERSION.equals(entries.get(FORMAT))) {
      throw new InputException(
          Source.of(file.toString()),
          "this is no study of format " + VERSION,
          "Use the version of Inquest that wrote it, or another folder.");
    }
    return new Manifest(entries);
  }

  String text() throws IOException {
    Properties properties = new Properties();
    properties.putAll(entries);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  String get(String key) {
    return entries.getOrDefault(key, "none");
  }

  List<Column> columns() {
    return Column.all(entries.containsKey(SLIPS));
  }

  /** Returns a column in which the row has a setting that this study lacks. */
  Optional<Column> foreignSetting(Row row) {
    return Stream.of(Column.PROBLEM, Column.ENGINE, Column.PRIOR, Column.USER, Column.MEASURE)
        .filter(column -> !settings(column, row).contains(row.get(column)))
        .findFirst();
  }

  private List<String> settings(Column column, Row row) {
    if (column == Column.PROBLEM) {
      return entries.keySet().stream().filter(key -> key.endsWith(".name")).map(this::get).toList();
    }
    // A question mode that uses no measure has its own name in the measure's column.
    String unsteered = column == Column.MEASURE ? "," + row.get(Column.QUESTION_MODE) : "";
    return List.of((get(column.header() + "s") + unsteered).split(",", -1));
  }

  Manifest unsharded() {
    Map<String, String> whole = new HashMap<>(entries);
    whole.put(SHARD, "1/1");
    return new Manifest(whole);
  }

  /** Returns this with the other's releases too, as rows of both now stand together. */
  Manifest joining(Manifest other) {
    Map<String, String> joined = new HashMap<>(entries);
    joined.put(
        RELEASES,
        Stream.of(get(RELEASES), other.get(RELEASES))
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .distinct()
            .collect(Collectors.joining(",")));
    return new Manifest(joined);
  }

  /** Names a setting in which {@code wanted} differs. Inquest's version does not count. */
  Optional<String> difference(Manifest wanted) {
    return Stream.concat(entries.keySet().stream(), wanted.entries.keySet().stream())
        .filter(key -> !key.equals(JAVA) && !key.equals(RELEASES))
        .filter(key -> !get(key).equals(wanted.get(key)))
        .min(
            Comparator.<String, Boolean>comparing(INQUIRIES::equals)
                .thenComparing(key -> key.endsWith(".hash")))
        .map(key -> "its " + key + " is " + get(key) + ", not " + wanted.get(key));
  }
}
