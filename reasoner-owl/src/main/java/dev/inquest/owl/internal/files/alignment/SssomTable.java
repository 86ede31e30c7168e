package dev.inquest.owl.internal.files.alignment;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.text.Lines;
import dev.inquest.owl.internal.files.text.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The two blocks of an SSSOM file: the YAML above the header, and the rows from there on. */
final class SssomTable {
  /** A row that is not blank. Its cells have no space around them, and the last is not empty. */
  record Row(Source source, List<String> cells, Piece extent) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?!\"?#)(?:.*[\t;,])??[ \"]*+(?:subject|predicate|object)[ _-]id[ \"]*+(?:["
              + "\t;,]|$)");

  /** A last row of our own. The library lets an open quote swallow the rest without a word. */
  private static final String END = "end";

  private final Input input;
  private final String text;
  private final Lines lines;
  private final int headerStart;

  /** A tab, unless the header shows that a spreadsheet has saved the file with another sign. */
  final char separator;

  SssomTable(Input input, String original) {
    this.input = input;
    text = original.replace('\u00a0', ' ').replace('\u202f', ' ');
    lines = new Lines(text);
    Matcher header = HEADER.matcher(text);
    headerStart = header.find() ? header.start() : text.length();
    String line = text.substring(headerStart, lines.start(lines.at(headerStart) + 1));
    separator =
        line.contains("\t") ? '\t' : line.contains(";") ? ';' : line.contains(",") ? ',' : '\t';
  }

  /** Returns the metadata, each line in its place. */
  String yaml() {
    return text.substring(0, headerStart).lines().map(this::yaml).collect(Collectors.joining("\n"));
  }

  /** A spreadsheet pads these lines with empty cells, and may quote them. */
  private String yaml(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == separator) {
      end--;
    }
    String bare = line.substring(0, end);
    if (bare.startsWith("\"#")) {
      bare =
          String.join(
              String.valueOf(separator),
              reader().allowExtraCharsAfterClosingQuote(true).ofSingleCsvRecord(bare).getFields());
    }
    return bare.startsWith("#") ? bare.substring(1) : "";
  }

  /** Returns the header and the rows below it; none if there is no header. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    int line = lines.at(headerStart);
    List<String> last = List.of();
    int lastLine = line;
    try {
      for (CsvRecord record : reader().ofCsvRecord(text.substring(headerStart) + "\r\n" + END)) {
        last = record.getFields();
        lastLine = line;
        line += (int) (String.join(" ", last) + " ").lines().count();
        List<String> cells = new ArrayList<>(last.stream().map(String::strip).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(
              new Row(
                  input.line(lastLine),
                  cells,
                  new Piece(lines.start(lastLine), lines.start(line))));
        }
      }
    } catch (CsvParseException e) {
      throw badQuotes(line, "a cell of this row goes on after its closing quote, or never ends");
    }
    if (!last.equals(List.of(END))) {
      throw badQuotes(lastLine, "a quote is never closed");
    }
    return rows.subList(0, rows.size() - 1);
  }

  private InputException badQuotes(int line, String problem) {
    return new InputException(
        input.line(line), problem, "Put the whole cell in \", and double each \" inside it.");
  }

  private CsvReader.CsvReaderBuilder reader() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }
}
