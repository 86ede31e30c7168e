package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.files.text.Xml;
import dev.inquest.owl.internal.files.text.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an alignment with its content. Namespaces are not looked at, as matchers spell that
 * of alignments in several ways.
 */
final class XmlNode {
  /** Some matchers do not escape the relation "less than". */
  private static final Pattern BARE_LESS = Pattern.compile("(relation>\\s*+)<(?==?\\s*+</)");

  final XmlElement place;
  final String name;
  final @Nullable XmlNode parent;
  final List<XmlNode> children = new ArrayList<>();
  final Map<String, String> attributes = new HashMap<>();
  final StringBuilder content = new StringBuilder();

  private XmlNode(XmlElement place, @Nullable XmlNode parent) {
    this.place = place;
    this.name = local(place.name);
    this.parent = parent;
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  Optional<XmlNode> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** Returns all elements of a file, in the order in which they open. */
  static List<XmlNode> readAll(Input input, String original) {
    // This moves no character.
    String text = BARE_LESS.matcher(original).replaceAll("$1⊑");
    Handler handler = new Handler(XmlElement.in(text));
    try {
      Xml.parse(text, "alignment", false, handler);
    } catch (SAXException e) {
      ParserMessage message = ParserMessage.of(e);
      throw new InputException(
          input.line(message.line()),
          "this alignment cannot be read as XML: " + message.cause(),
          "Correct it, or export it again.");
    }
    return handler.all;
  }

  /** Pairs the parser's elements with those of the text. */
  private static final class Handler extends DefaultHandler {
    private final List<XmlElement> places;
    private final List<XmlNode> all = new ArrayList<>();
    private final Deque<XmlNode> open = new ArrayDeque<>();

    Handler(List<XmlElement> places) {
      this.places = places;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      if (all.size() == places.size() || !places.get(all.size()).name.equals(name)) {
        throw new SAXException("an entity holds elements, which must be written out");
      }
      XmlNode node = new XmlNode(places.get(all.size()), open.peek());
      for (int i = 0; i < attributes.getLength(); i++) {
        node.attributes.put(local(attributes.getQName(i)), attributes.getValue(i));
      }
      if (node.parent != null) {
        node.parent.children.add(node);
      }
      all.add(node);
      open.push(node);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.pop();
    }

    @Override
    public void characters(char[] text, int from, int length) {
      open.element().content.append(text, from, length);
    }
  }
}
