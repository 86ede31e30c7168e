package dev.inquest.owl.internal.files.places;

import dev.inquest.text.LineIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code tag: value} line of an OBO file.
 *
 * @param stanza the id of the stanza that it stands in; empty in the header
 * @param ofInstance whether that is an [Instance], which may share its id with a term
 */
public record OboLine(
    String stanza, boolean ofInstance, String tag, int start, int end, int number) {
  private static final Pattern LINE =
      Pattern.compile("(?m)^[ \\t]*+(?:\\[|([\\w-]++):[ \\t]*+([^\\s!{]*+)[^\\r\\n]*+)");

  public static List<OboLine> in(String text) {
    List<OboLine> all = new ArrayList<>();
    LineIndex lines = new LineIndex(text);
    String stanza = "";
    boolean ofInstance = false;
    Matcher line = LINE.matcher(text);
    while (line.find()) {
      String tag = Objects.requireNonNullElse(line.group(1), "[");
      stanza = tag.equals("id") ? line.group(2) : stanza;
      ofInstance = tag.equals("[") ? text.startsWith("Instance]", line.end()) : ofInstance;
      all.add(
          new OboLine(stanza, ofInstance, tag, line.start(), line.end(), lines.at(line.start())));
    }
    return all;
  }
}
