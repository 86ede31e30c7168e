package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.input.Format.Match;
import dev.inquest.core.input.Input;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of CNF file, which differ in their header and in what stands before a clause. */
enum CnfDialect {
  PLAIN("cnf", "", "1 -2 0"),
  GROUP("gcnf", " GROUPS", "{1} 1 -2 0"),
  WEIGHTED("wcnf", " TOP", "5 1 -2 0");

  private static final Pattern HEADER = Pattern.compile("(?i)\\h*p\\h+([gw]?cnf)\\+?\\h+\\d.*");
  private static final Pattern PREAMBLE = Pattern.compile("(?is)\\h*(c.*|o\\h+-?\\d.*)?");
  private static final Pattern CLAUSE =
      Pattern.compile(
          "(?i)\\h*(h|\\{\\d+}|\\d+)\\h(?:[-\\d\\h]*0|[-w*\\d\\h]*[<>]=\\h*-?\\d+)\\h*");

  final String keyword;
  final String header;
  final String sample;

  CnfDialect(String keyword, String third, String sample) {
    this.keyword = keyword;
    this.header = "p " + keyword + " VARIABLES CLAUSES" + third;
    this.sample = sample;
  }

  /** PySAT adds + to a header, and + or p to a file's ending, for cardinality constraints. */
  static Optional<CnfDialect> of(String written) {
    String keyword = written.replaceFirst("[+pP]$", "");
    return Arrays.stream(values()).filter(d -> d.keyword.equalsIgnoreCase(keyword)).findFirst();
  }

  Match match(Input input) {
    String head = input.head();
    boolean onlyPreamble = true;
    for (String line : (Iterable<String>) head.lines()::iterator) {
      if (PREAMBLE.matcher(line).matches()) {
        continue;
      }
      onlyPreamble = false;
      Matcher first = HEADER.matcher(line);
      if (first.matches()) {
        return keyword.equalsIgnoreCase(first.group(1)) ? Match.BY_CONTENT : Match.NONE;
      }
      Matcher clause = CLAUSE.matcher(line);
      if (!clause.matches()) {
        break;
      }
      char label = clause.group(1).charAt(0);
      if (!Character.isDigit(label)) {
        return this == (label == '{' ? GROUP : WEIGHTED) ? Match.BY_CONTENT : Match.NONE;
      }
    }
    // After many names or observations, the header may lie beyond the head of the file.
    boolean likely = onlyPreamble && (head.startsWith("c ") || head.startsWith("o "));
    return of(input.extension())
            .map(this::equals)
            .orElse(this == PLAIN && (likely || input.extension().equals("dimacs")))
        ? Match.BY_NAME
        : Match.NONE;
  }
}
