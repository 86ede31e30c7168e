package dev.inquest.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Where an element stands in a text. Parsers report no exact offsets, so the tags are found by a
 * scan, which neither checks nor decodes anything.
 */
public final class XmlPlace {
  private final String text;
  private final int number;
  private final int start;
  private final List<XmlPlace> children = new ArrayList<>();
  private int close;
  private int end;

  private XmlPlace(String text, int number, int start) {
    this.text = text;
    this.number = number;
    this.start = start;
    end = endOfTag(text, start) + 1;
    close = end;
  }

  /** Returns all elements of well-formed XML in the order of their start tags, the root first. */
  public static List<XmlPlace> in(String text) {
    List<XmlPlace> all = new ArrayList<>();
    Deque<XmlPlace> open = new ArrayDeque<>();
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        at = endOf(text, "-->", at + 3);
      } else if (text.startsWith("<![CDATA[", at)) {
        at = endOf(text, "]]>", at);
      } else if (text.startsWith("<?", at)) {
        at = endOf(text, "?>", at);
      } else if (text.startsWith("<!ENTITY", at)) {
        at = endOfTag(text, at);
      } else if (text.startsWith("</", at) && !open.isEmpty()) {
        open.element().close = at;
        open.pop().end = endOfTag(text, at) + 1;
      } else if (!text.startsWith("<!", at)) {
        XmlPlace element = new XmlPlace(text, all.size(), at);
        all.add(element);
        if (!open.isEmpty()) {
          open.element().children.add(element);
        }
        if (!text.startsWith("/>", element.end - 2)) {
          open.push(element);
        }
      }
    }
    return all;
  }

  /** Returns how many start tags come before this one. */
  public int number() {
    return number;
  }

  /** Returns the name as it is written, with its prefix. */
  public String name() {
    int at = start + 1;
    while (at < end && " \t\r\n/>".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start + 1, at);
  }

  public String startTag() {
    return text.substring(start, endOfTag(text, start) + 1);
  }

  public List<XmlPlace> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the offset of the start tag. */
  public int start() {
    return start;
  }

  /** Returns the offset of the end tag, or {@link #end} if the start tag closes itself. */
  public int close() {
    return close;
  }

  /** Returns the offset after the element. */
  public int end() {
    return end;
  }

  private static int endOfTag(String text, int start) {
    int at = start;
    while (at < text.length() - 1 && text.charAt(at) != '>') {
      char c = text.charAt(at);
      at = (c == '"' || c == '\'' ? endOf(text, String.valueOf(c), at) : at) + 1;
    }
    return Math.min(at, text.length() - 1);
  }

  private static int endOf(String text, String mark, int start) {
    int at = text.indexOf(mark, start + 1);
    return at < 0 ? text.length() : at;
  }
}
