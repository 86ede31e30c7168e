package dev.inquest.owl.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Where one element of well-formed XML stands. */
final class XmlElement {
  final int number;
  final int start;
  final String name;
  final String startTag;
  final List<XmlElement> children = new ArrayList<>();

  /** Where the end tag begins; as {@link #end} for an empty element. */
  int close;

  int end;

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
  static List<XmlElement> in(String text) {
    List<XmlElement> all = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>();
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        at = Span.endOf(text, "-->", at);
      } else if (text.startsWith("<![CDATA[", at)) {
        at = Span.endOf(text, "]]>", at);
      } else if (text.startsWith("<?", at)) {
        at = Span.endOf(text, "?>", at);
      } else if (text.startsWith("<!ENTITY", at)) {
        at = Span.endOfTag(text, at);
      } else if (text.startsWith("</", at) && !open.isEmpty()) {
        open.element().close = at;
        open.pop().end = Span.endOfTag(text, at) + 1;
      } else if (!text.startsWith("<!", at)) {
        XmlElement element =
            new XmlElement(all.size(), at, text.substring(at, Span.endOfTag(text, at) + 1));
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
}
