package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import dev.inquest.text.CsvTable;
import dev.inquest.text.CsvTable.Row;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;

/** A mapping set in SSSOM/TSV, also as a spreadsheet saves it. */
final class SssomAlignment implements AlignmentFile {
  private static final List<String> NEEDED = List.of("subject_id", "predicate_id", "object_id");
  private static final List<String> READ =
      List.of(
          "subject_id",
          "predicate_id",
          "object_id",
          "predicate_modifier",
          "confidence",
          "subject_type",
          "object_type");
  private static final Pattern SET_SLOT = Pattern.compile("curie_map|mapping_set_id");
  private static final String LITERAL = "rdfs literal";
  private static final Map<String, EntityType<?>> KINDS =
      Map.of(
          "owl class", EntityType.CLASS,
          "rdfs class", EntityType.CLASS,
          "owl object property", EntityType.OBJECT_PROPERTY,
          "owl data property", EntityType.DATA_PROPERTY,
          "owl named individual", EntityType.NAMED_INDIVIDUAL);

  private final Input input;
  private final String text;
  private final SssomTable table;
  private final char separator;
  private final List<String> columns;
  private final SssomMetadata metadata = new SssomMetadata();
  private final CurieMap curies = metadata.curies;

  /** The text of each file of metadata beside the table. */
  private final List<String> external = new ArrayList<>();

  /** The types of subject and object that the metadata gives for all rows. */
  private final Map<String, String> typesOfAll = new HashMap<>();

  private final Map<String, String> namespaces = new HashMap<>();
  private final List<Mapping> mappings = new ArrayList<>();

  SssomAlignment(Input input, ReadContext context) {
    this.input = input;
    text = input.text();
    table = new SssomTable(input, text);
    separator = table.separator;
    List<Row> all = table.rows();
    columns = all.isEmpty() ? List.of() : names(all.get(0));
    if (all.isEmpty() && !(isAllMetadata() && SET_SLOT.matcher(text).find())) {
      throw Alignments.noAlignment(input);
    }
    readExternalMetadata(context);
    metadata.read(table.yaml(), input);
    List<Row> rows = all.stream().filter(row -> !names(row).equals(columns)).toList();
    for (String side : List.of("subject", "object")) {
      // By the specification, one row with a value of its own keeps the set's from all rows.
      if (rows.stream().allMatch(row -> cell(row, side + "_type").isEmpty())) {
        typesOfAll.put(side, metadata.slot(side + "_type"));
      }
    }
    if (!all.isEmpty()) {
      checkColumns(all.get(0), rows);
    }
    for (Row row : rows) {
      if (row.cells().size() == 1 && row.cell(0).startsWith("#")) {
        context.warn(row.source(), "This line has one cell, and is taken as a remark.");
      } else {
        mappings.add(read(row));
      }
    }
  }

  /** Tools write a set with no rows without a header, too. */
  private boolean isAllMetadata() {
    return text.lines().allMatch(line -> line.isBlank() || line.startsWith("#"));
  }

  private static List<String> names(Row row) {
    return row.cells().stream()
        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_"))
        .toList();
  }

  private void checkColumns(Row header, List<Row> rows) {
    for (String name : READ) {
      if (columns.indexOf(name) != columns.lastIndexOf(name)) {
        throw new InputException(
            header.source(), "there are two columns " + name, "Delete one of them.");
      }
    }
    for (String name : NEEDED) {
      String side = name.replace("_id", "");
      boolean literals =
          !side.equals("predicate")
              && columns.contains(side + "_label")
              && (rows.isEmpty() || rows.stream().anyMatch(row -> type(row, side).equals(LITERAL)));
      if (!columns.contains(name) && !literals) {
        throw new InputException(
            header.source(),
            "the column " + name + " is missing",
            "Give the columns subject_id, predicate_id and object_id, parted by tabs.");
      }
    }
  }

  private void readExternalMetadata(ReadContext context) {
    String name = Pattern.quote(stem(input.path())) + SssomMetadata.ENDING;
    for (Path path : context.list(input.path().resolveSibling(""))) {
      if (String.valueOf(path.getFileName()).matches(name)) {
        Input file = context.open(path);
        external.add(file.text());
        metadata.read(file.text(), file);
      }
    }
  }

  private static String stem(Path table) {
    return String.valueOf(table.getFileName())
        .replaceFirst("(\\.sssom)?\\.\\w+?(\\.(gz|xz|lzma))?$", "");
  }

  /** Tells whether a table at this place would find the same external metadata. */
  private boolean sharesMetadataWith(Path target) {
    return stemInFolder(target).equals(stemInFolder(input.path()));
  }

  private static Path stemInFolder(Path table) {
    return table.toAbsolutePath().normalize().resolveSibling(stem(table) + ".sssom");
  }

  /** Returns the lines that stand in for the external metadata: all of it, if nothing can clash. */
  private String embeddedMetadata() {
    Stream<String> lines =
        external.size() == 1 && table.yaml().isBlank()
            ? external.get(0).lines().filter(line -> !line.matches("(---|\\.\\.\\.)?\\s*"))
            : metadata.linesToAddTo(table.yaml(), input);
    return lines.map(line -> "#" + line).collect(Collectors.joining("\n"));
  }

  private Mapping read(Row row) {
    if (row.cells().size() > columns.size()) {
      throw new InputException(
          row.source(),
          "this row has more cells than the header",
          "Put a cell that holds the separator in double quotes.");
    }
    String modifier = cell(row, "predicate_modifier");
    if (!modifier.isEmpty() && !modifier.equalsIgnoreCase("Not")) {
      throw new InputException(
          row.source(),
          "unknown predicate_modifier '" + modifier + "'",
          "Write Not, or leave it empty.");
    }
    String first = entity(row, "subject");
    String second = entity(row, "object");
    String predicate = required(row, "predicate_id");
    MappingPredicates.Meaning meaning =
        MappingPredicates.of(curies.expand(predicate, row.source()));
    boolean noTerm =
        Stream.of(first, second)
            .anyMatch(
                name ->
                    name.startsWith("\"") || name.equals(MappingPredicates.SSSOM + "NoTermFound"));
    return new Mapping(
        first,
        second,
        noTerm ? MappingRelation.LOOSE : meaning.relation(),
        predicate,
        statedFirst(meaning.kinds(), row),
        !modifier.isEmpty(),
        meaning.strict(),
        Mapping.confidence(cell(row, "confidence"), row.source()),
        row.source(),
        new RemovableSpan(row.start(), row.end()));
  }

  /** The stated type decides where a name is of two kinds, such as a class and an individual. */
  private List<EntityType<?>> statedFirst(List<EntityType<?>> kinds, Row row) {
    EntityType<?> stated = KINDS.getOrDefault(type(row, "subject"), KINDS.get(type(row, "object")));
    return kinds.stream().sorted(Comparator.comparing(kind -> !kind.equals(stated))).toList();
  }

  private String type(Row row, String side) {
    String own = cell(row, side + "_type");
    return (own.isEmpty() ? typesOfAll.getOrDefault(side, "") : own).toLowerCase(Locale.ROOT);
  }

  private String entity(Row row, String side) {
    if (type(row, side).equals(LITERAL)) {
      return '"' + cell(row, side + "_label").replaceAll("\\s+", " ") + '"';
    }
    String name = required(row, side + "_id");
    String iri = curies.expand(name, row.source());
    namespaces.putIfAbsent(iri, curies.namespace(name));
    return iri;
  }

  private String required(Row row, String column) {
    String value = cell(row, column);
    if (value.isEmpty()) {
      throw new InputException(
          row.source(), "this row has no " + column, "Fill it in, or delete the row.");
    }
    return value;
  }

  private String cell(Row row, String column) {
    return row.cell(columns.indexOf(column));
  }

  @Override
  public Input input() {
    return input;
  }

  @Override
  public List<Mapping> mappings() {
    return mappings;
  }

  @Override
  public Optional<String> namespace(String iri) {
    return Optional.ofNullable(namespaces.get(iri));
  }

  @Override
  public String rewrite(
      Map<Mapping, List<Link>> removed,
      BiFunction<Mapping, Link, Optional<MappingRelation>> relations,
      List<Link> added,
      Path target) {
    TextEdits edits = new TextEdits(text, input.lineEnd());
    String embedded = external.isEmpty() || sharesMetadataWith(target) ? "" : embeddedMetadata();
    if (!embedded.isEmpty()) {
      edits.insertLines(table.headerStart, embedded);
    }
    removed.forEach(
        (mapping, links) -> {
          RemovableSpan old = mapping.extent();
          String row = text.substring(old.start(), old.end());
          String bare = row.replaceFirst("[\\r\\n]+\\z", "");
          boolean skos =
              curies.expand(mapping.written(), mapping.source()).startsWith(MappingPredicates.SKOS);
          String rows =
              links.stream()
                  .map(
                      link ->
                          relations
                              .apply(mapping, link)
                              .flatMap(
                                  relation -> MappingPredicates.restating(link, relation, skos))
                              .map(predicate -> restated(bare, predicate))
                              .orElseGet(() -> row(link).replaceFirst("\\R\\z", "")))
                  .collect(Collectors.joining(edits.lineEnd()));
          edits.replace(
              old.start(), old.end(), rows.isEmpty() ? "" : rows + row.substring(bare.length()));
        });
    added.forEach(link -> edits.insertLines(text.length(), row(link)));
    return edits.apply();
  }

  /** Returns a row with another predicate, and without the label of the old one. */
  private String restated(String row, String predicate) {
    Matcher cell =
        Pattern.compile("(?:\"(?:[^\"]++|\"\")*+\")?[^" + separator + "]*+").matcher(row);
    TextEdits edits = new TextEdits(row, input.lineEnd());
    for (int i = 0, at = 0;
        i < columns.size() && at <= row.length() && cell.find(at);
        i++, at = cell.end() + 1) {
      if (columns.get(i).equals("predicate_id")) {
        edits.replace(cell.start(), cell.end(), cell.group().replaceFirst("[^\"\\s]+", predicate));
      } else if (columns.get(i).equals("predicate_label")) {
        edits.replace(cell.start(), cell.end(), "");
      }
    }
    return edits.apply();
  }

  private String row(Link link) {
    Map<String, String> values =
        Map.of(
            "subject_id", curies.shorten(FileBases.outward(link.first().getIRI())),
            "predicate_id", MappingPredicates.stating(link),
            "object_id", curies.shorten(FileBases.outward(link.second().getIRI())),
            "mapping_justification", "semapv:ManualMappingCuration");
    return CsvTable.line(
        columns.stream().map(column -> values.getOrDefault(column, "")).toList(), separator);
  }
}
