package dev.inquest.owl.internal.axiom;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.io.OWLParserException;
import org.xml.sax.SAXParseException;

/**
 * The gist of what a parser of the OWL API threw, whose messages can run to pages.
 *
 * @param line 0 where it is not known
 */
public record ParserMessage(String cause, int line) {
  private static final Pattern LINE = Pattern.compile("(?i)\\bline(?:no:)?[ =]+(\\d{1,9})");
  private static final Pattern UNEXPECTED =
      Pattern.compile("Encountered(?: unexpected token)?:? *(\"(?:\\\\.|[^\"]){0,200}\"|\\S+)");
  private static final int LONGEST = 200;

  public static ParserMessage of(Throwable thrown) {
    int line = 0;
    String message = "";
    for (Throwable t = thrown; t != null; t = t.getCause()) {
      message = t.getMessage() == null ? message : t.getMessage();
      Matcher named = LINE.matcher(message);
      int here =
          t instanceof SAXParseException sax
              ? sax.getLineNumber()
              : t instanceof OWLParserException owl && owl.getLineNumber() > 0
                  ? owl.getLineNumber()
                  : named.find() ? Integer.parseInt(named.group(1)) : 0;
      line = here > 0 ? here : line;
    }
    return new ParserMessage(gist(message), line);
  }

  private static String gist(String message) {
    Matcher unexpected = UNEXPECTED.matcher(message);
    String text =
        unexpected.find()
            ? unexpected.group(1).contains("EOF")
                ? "it ends too early"
                : "unexpected " + unexpected.group(1)
            : message
                .strip()
                .lines()
                .findFirst()
                .orElse("the parser gave up")
                .replaceAll("^LINENO: \\d+ - |\\[line=.*?] *| *\\(Line \\d+\\)|\\.$", "");
    text = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return text.matches("[A-Z][a-z].*")
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
