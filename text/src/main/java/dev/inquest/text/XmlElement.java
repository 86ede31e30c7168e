package dev.inquest.text;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element with its decoded content and its place. Namespaces are not resolved. */
public final class XmlElement {
  private final XmlPlace place;
  private final String name;
  private final int line;
  private final @Nullable XmlElement parent;
  private final List<XmlElement> children = new ArrayList<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder(0);

  private XmlElement(XmlPlace place, int line, @Nullable XmlElement parent) {
    this.place = place;
    this.name = withoutPrefix(place.name());
    this.line = line;
    this.parent = parent;
  }

  /**
   * Returns all elements in the order of their start tags, the root first.
   *
   * @param text that of {@code input}, or a cleaned copy in which no character has moved
   * @throws InputException if {@link XmlParser} refuses the text
   */
  public static List<XmlElement> read(Input input, String text) {
    try {
      return parse(text);
    } catch (SAXException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      throw new InputException(
          input.line(e instanceof SAXParseException at ? Math.max(1, at.getLineNumber()) : 0),
          cause.contains("JAXP00010006")
              ? "elements are nested too deeply"
              : "this is not well-formed XML: " + cause,
          "Correct the XML, and check that the file is whole.");
    }
  }

  /** As {@link #read}, for a caller that words the error itself. */
  public static List<XmlElement> parse(String text) throws SAXException {
    TreeBuilder tree = new TreeBuilder(text);
    XmlParser.parse(text, "document", false, tree);
    return Collections.unmodifiableList(tree.all);
  }

  /** Returns the name without its prefix. */
  public String name() {
    return name;
  }

  /** Returns the attributes in their order, by their names without a prefix. */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  /** Returns the element's own text, without that of its children. */
  public String text() {
    return text.toString();
  }

  public Optional<XmlElement> parent() {
    return Optional.ofNullable(parent);
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the first child of a name. */
  public Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  public XmlPlace place() {
    return place;
  }

  /** Returns the line on which the start tag begins. */
  public int line() {
    return line;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Pairs the parser's elements with the scanned places. */
  private static final class TreeBuilder extends DefaultHandler {
    private final List<XmlPlace> places;
    private final LineIndex lines;
    private final List<XmlElement> all = new ArrayList<>();
    private final Deque<XmlElement> open = new ArrayDeque<>();

    TreeBuilder(String text) {
      places = XmlPlace.in(text);
      lines = new LineIndex(text);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes given)
        throws SAXException {
      if (all.size() == places.size() || !places.get(all.size()).name().equals(name)) {
        throw new SAXException("an entity holds elements, which must be written out");
      }
      XmlPlace place = places.get(all.size());
      XmlElement element = new XmlElement(place, lines.at(place.start()), open.peek());
      for (int i = 0; i < given.getLength(); i++) {
        element.attributes.put(withoutPrefix(given.getQName(i)), given.getValue(i));
      }
      if (element.parent != null) {
        element.parent.children.add(element);
      }
      all.add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.pop();
    }

    @Override
    public void characters(char[] text, int from, int length) {
      open.element().text.append(text, from, length);
    }
  }
}
