package dev.inquest.owl.internal.files.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Where one element of well-formed XML stands. */
public final class XmlElement {
  public final int number;
  public final int start;
  public final String name;
  public final String startTag;
  public final List<XmlElement> children = new ArrayList<>();

  /** Where the end tag begins; as {@link #end} for an empty element. */
  public int close;

  public int end;

  private XmlElement(int number, int start, String startTag) {
    this.number = number;
    this.start = start;
    this.startTag = startTag;
    int length = 1;
    while (length < startTag.length() && " \t\r\n/>".indexOf(startTag.charAt(length)) < 0) {
      length++;
    }
    name = startTag.substring(1, length);
    end = start + startTag.length();
    close = end;
  }

  /** Returns all elements, in the order of their start tags. */
  public static List<XmlElement> in(String text) {
    List<XmlElement> all = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>();
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        at = endOf(text, "-->", at);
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
        XmlElement element =
            new XmlElement(all.size(), at, text.substring(at, endOfTag(text, at) + 1));
        all.add(element);
        if (!open.isEmpty()) {
          open.element().children.add(element);
        }
        if (!element.startTag.endsWith("/>")) {
          open.push(element);
        }
      }
    }
    return all;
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
