package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.ReadContext;
import dev.inquest.diagnosis.internal.input.Logics;
import dev.inquest.diagnosis.internal.input.Quotes;
import java.util.regex.Pattern;

/** The {@code .dpi} file: one container for the sentences of any logic. */
public final class DpiFormat implements Format {
  private static final Pattern START =
      Pattern.compile("logic *:.*|\\[ *knowledge *].*", Pattern.CASE_INSENSITIVE);

  @Override
  public String name() {
    return "dpi";
  }

  @Override
  public String description() {
    return "Suspects, background and test cases of any logic, one sentence a line (.dpi).";
  }

  @Override
  public Match match(Input input) {
    boolean startsRight =
        input
            .head()
            .lines()
            .map(line -> Quotes.plainSpaces(line).strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> START.matcher(line).matches());
    return startsRight
        ? Match.BY_CONTENT
        : input.extension().equals("dpi") ? Match.BY_NAME : Match.NONE;
  }

  @Override
  public Document<?> read(Input input, ReadContext context) {
    DpiOutline outline = DpiOutline.of(input);
    DpiOutline.Setting name = outline.logic();
    Logic<?> logic = name.line().reading(() -> Logics.named(context.plugins(), name.value()));
    return DpiReader.read(input, outline, logic, context);
  }
}
