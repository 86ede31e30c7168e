package dev.inquest.csp.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A line as its names, numbers and other characters, for rewriting it before it is parsed. */
record Words(List<String> items) {
  private static final Pattern WORD =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)++\"|[\\p{L}\\p{M}\\p{N}_]++|[\\s\\h]++|\\.\\.|(?s:.)");

  static Words of(String text) {
    return new Words(
        WORD.matcher(text)
            .results()
            .map(MatchResult::group)
            .map(word -> word.matches("[\\s\\h]+") ? " " : word)
            .toList());
  }

  int size() {
    return items.size();
  }

  /** Returns the word at a place, or an empty one past the end. */
  String at(int place) {
    return place < items.size() ? items.get(place) : "";
  }

  /** Returns the place of the first word after this place that is no space. */
  int after(int place) {
    return at(place + 1).equals(" ") ? place + 2 : place + 1;
  }

  Words part(int from, int to) {
    return new Words(items.subList(from, to));
  }

  Words from(int place) {
    return part(Math.min(place, size()), size());
  }

  /** Returns the place of a word outside brackets, or else where the brackets around it end. */
  int find(String word, int from) {
    int depth = 0;
    for (int i = from; i < size(); i++) {
      String here = items.get(i);
      depth += "({[".contains(here) ? 1 : ")}]".contains(here) ? -1 : 0;
      if (depth < 0 || (depth == 0 && here.equalsIgnoreCase(word))) {
        return i;
      }
    }
    return size();
  }

  /** Returns where the brackets around a place end. */
  int end(int from) {
    return find("", from);
  }

  /** Splits at the commas outside brackets. */
  List<Words> list() {
    List<Words> parts = new ArrayList<>();
    for (int start = 0, end; start <= size(); start = end + 1) {
      end = find(",", start);
      parts.add(part(start, end));
    }
    return parts;
  }

  /** Puts values in place of names. */
  Words with(Map<String, String> values) {
    return new Words(items.stream().map(word -> values.getOrDefault(word, word)).toList());
  }

  String text() {
    return String.join("", items).strip();
  }
}
