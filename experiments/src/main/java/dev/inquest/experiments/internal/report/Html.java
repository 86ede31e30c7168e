package dev.inquest.experiments.internal.report;

import java.util.Locale;

/** Text and numbers as HTML. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}&&[^\\t\\r\\n]]", "�");
  }

  /** An element that holds text. */
  static String element(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">";
  }

  /** A dash for NaN, a true minus sign, and no sign before a zero. */
  static String number(double value, int decimals) {
    if (Double.isNaN(value)) {
      return "–";
    }
    String pattern = "%,." + decimals + "f";
    String digits = String.format(Locale.ROOT, pattern, Math.abs(value));
    return value < 0 && digits.chars().anyMatch(c -> c > '0') ? "−" + digits : digits;
  }

  static String signed(double value, int decimals) {
    String number = number(value, decimals);
    return value > 0 && !number.equals(number(0, decimals)) ? "+" + number : number;
  }

  static String count(long count, String one, String many) {
    return number((double) count, 0) + " " + (count == 1 ? one : many);
  }

  /** A cell that says how many runs stand behind a figure. */
  static String runs(long used, long planned, long missed) {
    String text = number((double) used, 0);
    if (used < planned) {
      text = element("mark", text + " of " + number((double) planned, 0));
    }
    String misses = missed > 0 ? "<mark class=\"missed\">" + missed + " missed</mark> " : "";
    return "<td class=\"n\">" + misses + text + "</td>";
  }

  static String table(String head, CharSequence body) {
    return "<div class=\"scroll\"><table><thead>"
        + head
        + "</thead>\n<tbody>\n"
        + body
        + "</tbody></table></div>\n";
  }

  /** A part under a heading, which the reader can fold. */
  static String part(String title, String note, boolean open, String body) {
    return (open ? "<details open=\"\">" : "<details>")
        + "<summary>"
        + element("b", title)
        + " "
        + element("span", note)
        + "</summary>\n"
        + body
        + "</details>\n";
  }
}
