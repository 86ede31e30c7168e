package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads XML into {@link Element}s. The JDK's parser judges and decodes it. Its offsets are not
 * exact, so a cursor follows it from tag to tag.
 */
final class Xml {
  private static final int MAX_DEPTH = 200;

  private final Input input;
  private final String text;
  private int at;
  private int counted;
  private int line = 1;

  private Xml(Input input, String text) {
    this.input = input;
    this.text = text;
  }

  static Element read(Input input, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    String plain = text.replace('\u00a0', ' ');
    String body = plain.stripLeading();
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(body));
      while (reader.next() != XMLStreamConstants.START_ELEMENT) {
        if (reader.getEventType() == XMLStreamConstants.DTD) {
          throw new InputException(
              input.line(reader.getLocation().getLineNumber()),
              "XCSP3 has no DOCTYPE",
              "Remove it, and write out any entities.");
        }
      }
      Element root = new Xml(input, plain).element(reader, 0);
      while (reader.hasNext()) {
        reader.next();
      }
      return root;
    } catch (XMLStreamException e) {
      int blank = new Xml(input, plain).lineOf(plain.length() - body.length()) - 1;
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw new InputException(
          input.line(
              e.getLocation() == null ? 0 : blank + Math.max(1, e.getLocation().getLineNumber())),
          "this is not well-formed XML: " + cause.replaceFirst("\\.$", ""),
          "Correct the XML, and check that the file is whole.");
    }
  }

  private Element element(XMLStreamReader reader, int depth) throws XMLStreamException {
    int start = passTag();
    boolean empty = text.charAt(at - 2) == '/';
    Source source = input.line(lineOf(start));
    if (depth > MAX_DEPTH) {
      throw new InputException(
          source, "elements are nested too deeply", "Use fewer blocks within blocks.");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    List<Element> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(reader, depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    if (!empty) {
      passTag();
    }
    return new Element(name, attributes, children, content.toString().strip(), source, start, at);
  }

  /** Moves past the next tag, and returns where it starts. */
  private int passTag() {
    int start = text.indexOf('<', at);
    while (text.charAt(start + 1) == '!' || text.charAt(start + 1) == '?') {
      String close =
          text.startsWith("<!--", start) ? "-->" : text.startsWith("<?", start) ? "?>" : "]]>";
      start = text.indexOf('<', text.indexOf(close, start + (close.equals("-->") ? 4 : 2)));
    }
    for (at = start; text.charAt(at) != '>'; at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        at = text.indexOf(c, at + 1);
      }
    }
    at++;
    return start;
  }

  private int lineOf(int offset) {
    for (; counted < offset; counted++) {
      char c = text.charAt(counted);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1))) {
        line++;
      }
    }
    return line;
  }
}
