package dev.inquest.owl.internal.format;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes an ontology file, and refuses what no parser should see. */
final class OntologyText {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Pattern EXTERNAL_ENTITY =
      Pattern.compile(
          "<!--.*?-->|<!ENTITY\\s+(?:%\\s+)?(\\S+)\\s+(?:SYSTEM|PUBLIC)\\s", Pattern.DOTALL);

  private OntologyText() {}

  static String of(Input input, Dialect dialect) {
    String text = dialect.isXml() ? asDeclared(input) : input.text();
    String root = Dialect.rootElement(input.head());
    if (Dialect.firstStatement(text) == text.length()) {
      throw new InputException(
          input.line(0), "the file is empty", "Give a file that holds an ontology.");
    } else if (root.equalsIgnoreCase("html")) {
      throw new InputException(
          input.line(1),
          "this is a web page, not an ontology",
          "Download the ontology again, from its raw address.");
    } else if (text.startsWith("version https://git-lfs")) {
      throw new InputException(
          input.line(1),
          "this is a Git LFS pointer, not an ontology",
          "Fetch the file with: git lfs pull");
    } else if (dialect.isXml() && !text.stripLeading().startsWith("<")) {
      throw new InputException(
          input.line(1),
          "this does not begin like an ontology",
          "Save it as RDF/XML, OWL/XML, Turtle, OBO, functional or Manchester syntax, or name its"
              + " syntax with --input-format.");
    }
    if (dialect == Dialect.OBO && OboLine.in(input.head()).isEmpty()) {
      throw new InputException(
          input.line(1),
          "this does not begin like an OBO file",
          "Name its syntax with --input-format.");
    }
    if (dialect.isXml() && text.contains("<!ENTITY")) {
      refuseExternalEntities(input, text);
    }
    return text;
  }

  /** The parser would skip them in silence, and with them whatever axioms they hold. */
  private static void refuseExternalEntities(Input input, String text) {
    Matcher entity =
        EXTERNAL_ENTITY
            .matcher(text)
            .region(0, Math.min(text.length(), text.lastIndexOf("<!ENTITY") + 4096));
    while (entity.find()) {
      if (entity.group(1) != null) {
        throw new InputException(
            input.line(lineAt(text, entity.start())),
            "the XML entity '" + entity.group(1) + "' is external, and is never read",
            "Put its content in this file, or use owl:imports.");
      }
    }
  }

  /** Input knows Unicode and Western encodings; an XML file may declare any other. */
  private static String asDeclared(Input input) {
    return otherCharset(input)
        .map(charset -> new String(input.bytes(), charset))
        .orElseGet(input::text);
  }

  /** Returns the bytes of a changed text, in the encoding of its file. */
  static byte[] encode(OntologyFile file, String text) {
    return otherCharset(file.input).map(text::getBytes).orElseGet(() -> file.input.encode(text));
  }

  private static Optional<Charset> otherCharset(Input input) {
    Matcher declared = ENCODING.matcher(input.head());
    boolean other =
        declared.lookingAt()
            && input.bytes()[0] == '<'
            && input.bytes()[1] == '?'
            && !declared.group(1).matches("(?i)UTF.*|.*ASCII")
            && Charset.isSupported(declared.group(1));
    return other ? Optional.of(Charset.forName(declared.group(1))) : Optional.empty();
  }

  static int lineAt(String text, int offset) {
    return 1 + lineEnds(text, 0, offset);
  }

  static int lineEnds(String text, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      count += c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
    }
    return count;
  }
}
