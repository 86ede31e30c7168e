package dev.inquest.examples.plugin;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A file with one time constraint on each line, whose id is its line number. */
public final class GapsFormat implements Format {
  @Override
  public String name() {
    return "gaps";
  }

  @Override
  public Match match(Input input) {
    return input.extension().equals("gaps") ? Match.BY_NAME : Match.NONE;
  }

  @Override
  public Document<Gap> read(Input input, ReadContext context) {
    Syntax<Gap> syntax = context.syntax(new TimeLogic());
    Dpi.Builder<Gap> dpi = Dpi.builder("time", syntax);
    List<String> lines = input.text().lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1);
      try {
        if (!text.isBlank()) {
          dpi.suspect(Sentence.of("" + line, syntax.parse(text), input.line(line)));
        }
      } catch (InputException e) {
        throw e.at(input.line(line));
      }
    }
    return new GapsFile(dpi.build(), input, lines);
  }

  private record GapsFile(Dpi<Gap> dpi, Input subject, List<String> lines)
      implements Document<Gap> {
    @Override
    public byte[] rewrite(Set<String> removed, List<Gap> added, Path target) {
      StringBuilder text = new StringBuilder();
      String end = subject.lineEnd();
      for (int line = 1; line <= lines.size(); line++) {
        // An empty line keeps the ids of the lines below it.
        text.append(removed.contains("" + line) ? "" : lines.get(line - 1)).append(end);
      }
      added.forEach(gap -> text.append(dpi.syntax().print(gap)).append(end));
      return subject.encode(text.toString());
    }
  }
}
