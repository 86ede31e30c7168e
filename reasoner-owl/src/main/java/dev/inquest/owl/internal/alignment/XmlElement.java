package dev.inquest.owl.internal.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.syntax.ParserMessage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML element with its exact place in the text, which no parser of the JDK tells. Namespaces are
 * not looked at, as matchers spell that of alignments in several ways.
 */
final class XmlElement {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>"
              + "|<!(?:[^>\\[\"']++|\"[^\"]*+\"|'[^']*+')*+"
              + "|(<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)");

  /** Some matchers do not escape the relation "less than". */
  private static final Pattern BARE_LESS = Pattern.compile("(relation>\\s*+)<(?==?\\s*+</)");

  private static final char LESS = '⊑';

  final String qualifiedName;
  final String name;
  final @Nullable XmlElement parent;
  final List<XmlElement> children = new ArrayList<>();
  final Map<String, String> attributes = new HashMap<>();
  final StringBuilder content = new StringBuilder();
  int start;
  int endTag;
  int end;

  private XmlElement(String qualifiedName, @Nullable XmlElement parent) {
    this.qualifiedName = qualifiedName;
    this.name = local(qualifiedName);
    this.parent = parent;
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** Returns all elements of a file, in the order in which they open. */
  static List<XmlElement> readAll(Input input, String original) {
    // Neither change moves a character.
    String text = BARE_LESS.matcher(original).replaceAll("$1" + LESS);
    Handler handler = new Handler(text);
    String body = text.stripLeading();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.entityExpansionLimit", String.valueOf(text.length() + 64_000L));
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "50000000");
      parser.parse(new InputSource(new StringReader(body)), handler);
    } catch (SAXException | IOException e) {
      ParserMessage message = ParserMessage.of(e);
      int skipped = new Lines(text).at(text.length() - body.length()) - 1;
      throw new InputException(
          input.line(message.line() + skipped),
          "this alignment cannot be read as XML: " + message.cause(),
          "Correct it, or export it again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    return handler.all;
  }

  /** Walks the tags of the text in step with the parser's events. */
  private static final class Handler extends DefaultHandler {
    private final List<XmlElement> all = new ArrayList<>();
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private final Matcher tags;
    private @Nullable Locator locator;
    private boolean selfClosing;

    Handler(String text) {
      tags = MARKUP.matcher(text);
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) throws SAXException {
      throw new SAXParseException("it uses an external entity, which is never read", locator);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      XmlElement element = new XmlElement(name, open.peek());
      selfClosing = nextTag("<" + name).endsWith("/>");
      element.start = tags.start();
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(local(attributes.getQName(i)), attributes.getValue(i));
      }
      if (element.parent != null) {
        element.parent.children.add(element);
      }
      all.add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      if (!selfClosing) {
        nextTag("</" + name);
      }
      selfClosing = false;
      XmlElement element = open.pop();
      element.endTag = tags.start();
      element.end = tags.end();
    }

    @Override
    public void characters(char[] text, int from, int length) {
      open.element().content.append(text, from, length);
    }

    private String nextTag(String beginning) throws SAXException {
      while (tags.find()) {
        String tag = tags.group(1);
        if (tag != null && tag.startsWith(beginning)) {
          return tag;
        } else if (tag != null) {
          break;
        }
      }
      throw new SAXParseException("an entity holds elements, which must be written out", locator);
    }
  }
}
