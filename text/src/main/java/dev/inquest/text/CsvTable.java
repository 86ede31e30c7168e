package dev.inquest.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rows of cells that are parted by tabs, semicolons or commas. Cells may be in double quotes. Empty
 * rows are left out; a title or a header is a row like any other.
 */
public final class CsvTable {
  /**
   * One row. Its cells have no space around them, and the last is not empty.
   *
   * @param isComment whether the line starts with {@code #}, and not with a spreadsheet's error
   * @param start the offset of its first line
   * @param end the offset after its last line end
   */
  public record Row(Source source, List<String> cells, boolean isComment, int start, int end) {
    public Row {
      cells = List.copyOf(cells);
    }

    /** Returns the cell in a column, counted from 0; it is empty if the row has no such column. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private static final Pattern HINT = Pattern.compile("\"?sep=([,;\t])\"?(?![^\r\n])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern ERROR_CELL = Pattern.compile("#(N/[AV]|NV|[A-Z/0]++[!?]) *+[,;\t]");
  private static final int PREVIEW_LINES = 50;
  private static final String UNCLOSED = "a quote is never closed";

  /** A last row of our own. FastCSV reports no open quote, but lets it swallow this row. */
  private static final String END = "\r\nend";

  private static final QuoteStrategy KEEP_SPACES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return !value.equals(value.strip());
        }
      };

  private final List<Row> rows = new ArrayList<>();
  private final char separator;

  private CsvTable(Input input, String text, int firstLine, char separator, boolean strict) {
    this.separator = separator;
    LineIndex lines = new LineIndex(text);
    char[] ended = (text + END).toCharArray();
    int lastLine = lines.at(text.length());
    Iterator<CsvRecord> records = null;
    for (int line = firstLine, next; lines.start(line) < text.length(); line = next) {
      int start = lines.start(line);
      next = line + 1;
      String first = text.substring(start, lines.start(next)).lines().findFirst().orElse("");
      boolean comment = !strict && isComment(first);
      List<String> cells;
      try {
        if (comment) {
          cells = cells(first.replace("\"", ""), separator);
          records = null;
        } else {
          if (records == null) {
            CharArrayReader rest = new CharArrayReader(ended, start, ended.length - start);
            records = reader(separator, false).ofCsvRecord(rest).iterator();
          }
          cells = records.next().getFields();
          next = line + (int) (String.join(" ", cells) + " ").lines().count();
        }
      } catch (CsvParseException e) {
        if (strict) {
          throw badQuotes("a cell of this row goes on after its closing quote, or never ends")
              .at(input.line(line));
        }
        cells = cells(first, separator, input.line(line));
        records = null;
      }
      if (next > lastLine + 1) {
        throw badQuotes(UNCLOSED).at(input.line(line));
      }
      cells = trimmed(cells);
      if (!cells.isEmpty()) {
        rows.add(new Row(input.line(line), cells, comment, start, lines.start(next)));
      }
    }
  }

  /**
   * Reads a file as people type it or spreadsheets save it. The separator is that of a first line
   * such as {@code sep=;}, or else guessed. Text may follow a closing quote, as in a title.
   *
   * @throws InputException if a quote is never closed
   */
  public static CsvTable read(Input input) {
    String text = plain(input);
    Matcher hint = HINT.matcher(text);
    return hint.lookingAt()
        ? new CsvTable(input, text, 2, hint.group(1).charAt(0), false)
        : new CsvTable(input, text, 1, guessSeparator(text), false);
  }

  /**
   * Reads a file from a line on, for a format that has found its header.
   *
   * @throws InputException if a quote is never closed, or text follows a closing quote
   */
  public static CsvTable read(Input input, int firstLine, char separator) {
    return new CsvTable(input, plain(input), firstLine, separator, true);
  }

  /** Returns the first rows of any file, only to tell its kind by; none if it is no table. */
  public static List<Row> preview(Input input) {
    String lines = input.head().lines().limit(PREVIEW_LINES).collect(Collectors.joining("\n"));
    try {
      return read(new Input(input.path(), input.name(), lines.getBytes(StandardCharsets.UTF_8)))
          .rows();
    } catch (InputException e) {
      return List.of();
    }
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public char separator() {
    return separator;
  }

  /**
   * Returns the separator of some lines. Commas also stand in numbers and titles, so they count
   * only if tabs and semicolons are rare.
   */
  public static char guessSeparator(String lines) {
    List<String> bare =
        lines
            .lines()
            .filter(line -> !isComment(line))
            .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
            .toList();
    long semicolons = linesWith(';', bare);
    long commas = linesWith(',', bare);
    if (2 * linesWith('\t', bare) > Math.max(semicolons, commas)) {
      return '\t';
    }
    return 2 * semicolons > commas ? ';' : ',';
  }

  /**
   * Returns all cells of one line, with the spaces in them.
   *
   * @throws InputException if a quote is never closed
   */
  public static List<String> cells(String line, char separator) {
    return cells(line, separator, Source.NONE);
  }

  private static List<String> cells(String line, char separator, Source source) {
    List<String> cells;
    try {
      cells = reader(separator, false).ofSingleCsvRecord(line + END).getFields();
    } catch (CsvParseException e) {
      cells = reader(separator, true).ofSingleCsvRecord(line + END).getFields();
    }
    if (cells.get(cells.size() - 1).endsWith(END)) {
      throw badQuotes(UNCLOSED).at(source);
    }
    return cells;
  }

  /** Writes a row without a line end, and quotes the cells that need it. */
  public static String line(List<String> cells, char separator) {
    StringWriter out = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .quoteStrategy(KEEP_SPACES)
            .bufferSize(0)
            .build(out)) {
      writer.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.getBuffer().substring(0, out.getBuffer().length() - "\r\n".length());
  }

  /** FastCSV can allow spaces around quotes, or text after them, but not both. */
  private static CsvReader.CsvReaderBuilder reader(char separator, boolean textAfterQuotes) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(!textAfterQuotes)
        .allowExtraCharsAfterClosingQuote(textAfterQuotes)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  private static List<String> trimmed(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isBlank()) {
      count--;
    }
    return cells.stream()
        .limit(count)
        .map(c -> c.strip().replace("\r\n", "\n").replace('\r', '\n'))
        .toList();
  }

  private static String plain(Input input) {
    return input.text().replace('\u00a0', ' ').replace('\u202f', ' ');
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") && !ERROR_CELL.matcher(line).lookingAt();
  }

  private static long linesWith(char separator, List<String> lines) {
    return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
  }

  private static InputException badQuotes(String problem) {
    return new InputException(problem, "Put the whole cell in \", and double each \" inside it.");
  }
}
