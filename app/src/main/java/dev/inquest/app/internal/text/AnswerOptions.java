package dev.inquest.app.internal.text;

import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.stream.Collectors;

/** Spells out the options that give an answer on the command line. */
final class AnswerOptions {
  private AnswerOptions() {}

  static void write(TextPage page, QueryView query) {
    if (query.reading() != null) {
      page.paragraph(
          "Next: add the reading to "
              + query.reading().scenario()
              + ", or let 'inquest debug' ask you.");
      return;
    }
    String test =
        SentenceView.folded(query.sentences()).stream()
            .map(s -> s.suspect() && s.id().matches("[^;'\"]+") ? "@" + s.id() : s.text())
            .collect(Collectors.joining(" ; "));
    String quoted = "'" + test.replace("'", "'\\''") + "'";
    page.line("Next: let 'inquest debug' ask you, or run this again with your answer:");
    page.line("    yes:  " + option(query, true) + quoted);
    page.line("    no:   " + option(query, false) + quoted);
  }

  private static String option(QueryView query, boolean yes) {
    return query.cases().holds(yes) ? "--positive " : "--negative ";
  }
}
