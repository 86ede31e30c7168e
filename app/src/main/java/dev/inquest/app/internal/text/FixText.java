package dev.inquest.app.internal.text;

import dev.inquest.workflow.internal.render.FixProse;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.FixView;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Fixes as plain text, numbered through all the wrong sentences. */
public final class FixText {
  private final TextPage page;

  public FixText(PrintWriter out) {
    this(new TextPage(out));
  }

  FixText(TextPage page) {
    this.page = page;
  }

  public void offers(Content.Fixes fixes) {
    int number = 0;
    for (FixView.Offer offer : fixes.offers()) {
      page.section("Fixes for:", List.of(offer.removal().wrong()));
      page.paragraph("Removing it " + FixProse.loss(offer.removal(), text -> text));
      page.gap();
      if (offer.fixes().isEmpty()) {
        page.line(FixProse.NONE);
      }
      for (FixView fix : offer.fixes()) {
        fix(String.format(Locale.ROOT, "%3d. ", ++number), fix);
      }
    }
  }

  public void fix(String margin, FixView fix) {
    String indent = " ".repeat(margin.length());
    for (int i = 0; i < fix.with().size(); i++) {
      page.line((i == 0 ? margin : indent) + fix.with().get(i));
    }
    page.line(indent + "  " + FixProse.loss(fix, text -> text));
  }

  public void fault(Content.Explained fault) {
    page.explained(fault);
  }
}
