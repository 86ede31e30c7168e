package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.text.LineIndex;
import dev.inquest.text.XmlElement;
import dev.inquest.text.XmlPlace;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the XML of an XCSP3 file, which has no DOCTYPE and is not deeply nested. */
final class XcspXml {
  private static final int MAX_DEPTH = 200;
  private static final Pattern DOCTYPE =
      Pattern.compile("(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+<!DOCTYPE");

  private XcspXml() {}

  static Element read(Input input, String text) {
    String plain = text.replace('\u00a0', ' ');
    Matcher doctype = DOCTYPE.matcher(plain);
    if (doctype.lookingAt()) {
      throw new InputException(
          input.line(new LineIndex(plain).at(doctype.end())),
          "XCSP3 has no DOCTYPE",
          "Remove it, and write out any entities.");
    }
    return element(input, XmlElement.read(input, plain).get(0), 0);
  }

  private static Element element(Input input, XmlElement xml, int depth) {
    Source source = input.line(xml.line());
    if (depth > MAX_DEPTH) {
      throw new InputException(
          source, "elements are nested too deeply", "Use fewer blocks within blocks.");
    }
    List<Element> children =
        xml.children().stream().map(child -> element(input, child, depth + 1)).toList();
    XmlPlace place = xml.place();
    return new Element(
        place.name(),
        xml.attributes(),
        children,
        xml.text().strip(),
        source,
        place.start(),
        place.end());
  }
}
