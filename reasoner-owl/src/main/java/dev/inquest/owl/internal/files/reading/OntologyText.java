package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.owl.internal.files.places.OboLine;
import dev.inquest.owl.internal.files.text.HashComments;
import dev.inquest.owl.internal.files.text.OntologyDialect;

/** Decodes an ontology file, and refuses what no parser should see. */
final class OntologyText {
  private OntologyText() {}

  static String of(Input input, OntologyDialect dialect) {
    String text = input.text();
    String root = OntologyDialect.rootElement(input.head());
    if (HashComments.skip(text, 0) == text.length()) {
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
              + " syntax with "
              + Option.mention("input-format")
              + ".");
    }
    if (dialect == OntologyDialect.OBO && OboLine.in(input.head()).isEmpty()) {
      throw new InputException(
          input.line(1),
          "this does not begin like an OBO file",
          "Name its syntax with " + Option.mention("input-format") + ".");
    }
    return text;
  }
}
