package dev.inquest.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Parses XML that reads no other file. Its limits grow with the text: the JDK's own differ between
 * versions, and from 24 on they refuse ordinary ontologies that abbreviate IRIs by entities.
 */
public final class XmlParser {
  /** How deep elements may nest. RDF may write a list as nested elements, two for each member. */
  private static final int DEEPEST = 4000;

  private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s++)(<\\?xml\\s[^>]*+>)");

  private XmlParser() {}

  /**
   * Hands the content of a text to a handler.
   *
   * @param base the URI of the document
   * @param namespaces whether prefixes are resolved, and so must be declared
   * @throws SAXException if the text is not well-formed, has an external entity, or passes a limit
   */
  public static void parse(String text, String base, boolean namespaces, ContentHandler handler)
      throws SAXException {
    Matcher late = LATE_DECLARATION.matcher(text);
    String body =
        late.lookingAt() ? late.group(2) + late.group(1) + text.substring(late.end()) : text;
    Guard guard = new Guard();
    InputSource source = new InputSource(guard.reader(body));
    source.setSystemId(base);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(namespaces);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      limit(reader, "entityExpansionLimit", text.length() + 64_000L);
      limit(reader, "entityReplacementLimit", text.length() + 64_000L);
      limit(reader, "totalEntitySizeLimit", 20L * text.length() + 1_000_000);
      limit(reader, "maxGeneralEntitySizeLimit", Integer.MAX_VALUE);
      limit(reader, "maxElementDepth", DEEPEST);
      limit(reader, "elementAttributeLimit", 10_000);

      guard.setContentHandler(handler);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", guard);
      guard.setParent(reader);
      guard.parse(source);
    } catch (IOException e) {
      throw new SAXException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a value as it can stand between tags or in double quotes. */
  public static String escape(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static void limit(XMLReader reader, String name, long value) throws SAXException {
    reader.setProperty("jdk.xml." + name, String.valueOf(Math.min(value, Integer.MAX_VALUE)));
  }

  /** Refuses what a parser would fetch, or skip in silence with whatever it holds. */
  private static final class Guard extends XMLFilterImpl implements DeclHandler {
    private @Nullable Locator locator;
    private boolean rootBegun;

    /** JDK 17 prints a stack trace if it meets the end of a text inside the DOCTYPE. */
    StringReader reader(String text) {
      return new StringReader(text) {
        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
          int count = super.read(buffer, offset, length);
          if (count < 0 && !rootBegun && text.contains("<!DOCTYPE")) {
            throw new IOException(
                "it ends before its first element; a quote or bracket may be open");
          }
          return count;
        }
      };
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
        throws SAXException {
      rootBegun = true;
      super.startElement(namespace, name, qualified, attributes);
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
      super.setDocumentLocator(given);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId)
        throws SAXException {
      skippedEntity(name);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
      throw new SAXParseException(
          "the XML entity '" + name + "' is external, and is never read", locator);
    }

    @Override
    public void internalEntityDecl(String name, String value) {}

    @Override
    public void elementDecl(String name, String model) {}

    @Override
    public void attributeDecl(
        String element, String name, String type, String mode, String value) {}
  }
}
