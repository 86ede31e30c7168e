package dev.inquest.owl.internal.format;

/** Turns offsets into lines, quickly while they grow. */
final class LineCounter {
  private final String text;
  private int offset;
  private int line = 1;

  LineCounter(String text) {
    this.text = text;
  }

  int at(int to) {
    line += OntologyText.lineEnds(text, offset, to) - OntologyText.lineEnds(text, to, offset);
    offset = to;
    return line;
  }
}
