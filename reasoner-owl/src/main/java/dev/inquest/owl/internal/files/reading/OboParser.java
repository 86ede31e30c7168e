package dev.inquest.owl.internal.files.reading;

import java.util.ArrayList;
import java.util.List;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.model.OBODoc;
import org.obolibrary.oboformat.parser.OBOFormatParser;

/** The OWL API's parser, which by itself stops in silence at the first [Instance] stanza. */
final class OboParser extends OBOFormatParser {
  /** One frame for each stanza, in the order of the file. */
  final List<Frame> instances = new ArrayList<>();

  @Override
  public void parseEntityFrame(OBODoc document) {
    parseZeroOrMoreWsOptCmtNl();
    if (!stream.consume("[Instance]")) {
      super.parseEntityFrame(document);
      return;
    }
    Frame frame = new Frame(Frame.FrameType.INSTANCE);
    forceParseNlOrEof();
    parseIdLine(frame);
    parseZeroOrMoreWsOptCmtNl();
    while (!stream.eof() && !stream.peekCharIs('[')) {
      parseTermFrameClauseEOL(frame);
      parseZeroOrMoreWsOptCmtNl();
    }
    instances.add(frame);
  }
}
