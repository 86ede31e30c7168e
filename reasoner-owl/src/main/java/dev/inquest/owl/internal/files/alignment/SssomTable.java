package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.text.CsvTable;
import dev.inquest.text.LineIndex;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The two blocks of an SSSOM file: the YAML above the header, and the rows from there on. */
final class SssomTable {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?!\"?#)(?:.*[\t;,])??[ \"]*+(?:subject|predicate|object)[ _-]id[ \"]*+(?:["
              + "\t;,]|$)");

  private final Input input;
  private final String text;
  final int headerStart;

  /** A tab, unless the header shows that a spreadsheet has saved the file with another sign. */
  final char separator;

  SssomTable(Input input, String original) {
    this.input = input;
    text = original.replace('\u00a0', ' ').replace('\u202f', ' ');
    Matcher header = HEADER.matcher(text);
    headerStart = header.find() ? header.start() : text.length();
    separator =
        text.substring(headerStart).lines().findFirst().map(CsvTable::guessSeparator).orElse('\t');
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
      try {
        bare = String.join(String.valueOf(separator), CsvTable.cells(bare, separator));
      } catch (InputException openQuote) {
        // A spreadsheet has saved a value of several lines as one cell.
        bare = bare.substring(1).replace("\"\"", "\"");
      }
    }
    return bare.startsWith("#") ? bare.substring(1) : "";
  }

  /** Returns the header and the rows below it; none if there is no header. */
  List<CsvTable.Row> rows() {
    return headerStart == text.length()
        ? List.of()
        : CsvTable.read(input, new LineIndex(text).at(headerStart), separator).rows();
  }
}
