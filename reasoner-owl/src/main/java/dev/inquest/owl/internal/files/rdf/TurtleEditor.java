package dev.inquest.owl.internal.files.rdf;

import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Cuts triples out of Turtle, and puts others in their place. */
public final class TurtleEditor {
  private final String text;
  private final TurtleReader file;
  private final TextEdits edits;

  public TurtleEditor(String text, TurtleReader file, TextEdits edits) {
    this.text = text;
    this.file = file;
    this.edits = edits;
  }

  public void cut(Set<Triple> gone) {
    Set<RemovableSpan> removed =
        gone.stream().filter(t -> t.place() >= 0).map(file::objectOf).collect(Collectors.toSet());
    file.statements().forEach(statement -> statement.prune(text, removed, edits));
  }

  /**
   * Puts statements in. What they say of the subject of {@code main} is written over that triple,
   * and the rest follows the statement that holds {@code note}.
   *
   * @return whether {@code main} is written over, and so must not be cut
   */
  public boolean put(Triple main, Triple note, Input input, String statements) {
    TurtleReader snippet = file.snippet(input, statements);
    RemovableSpan object = file.objectOf(main);
    RemovableSpan predicate =
        statementOf(main).parts().stream()
            .filter(part -> part.parts().contains(object))
            .findFirst()
            .orElse(null);
    boolean written = false;
    List<String> rest = new ArrayList<>();
    for (RemovableSpan statement : snippet.statements()) {
      RemovableSpan first = statement.parts().get(0);
      Triple said = snippet.firstOf(first);
      boolean fits =
          !written && !Triple.isBlank(main.subject()) && said.subject().equals(main.subject());
      if (fits
          && predicate != null
          && statement.parts().size() == 1
          && said.predicate().equals(main.predicate())) {
        writeOver(object, statements, first.parts());
        written = true;
      } else if (fits && predicate != null && predicate.parts().size() == 1) {
        writeOver(predicate, statements, statement.parts());
        written = true;
      } else {
        rest.add(statements.substring(statement.start(), statement.end()));
      }
    }
    Margins.insertAfter(text, statementOf(note).end(), String.join("\n", rest), edits);
    return written;
  }

  private void writeOver(RemovableSpan old, String source, List<RemovableSpan> parts) {
    int start = parts.get(0).start();
    String fresh = source.substring(start, parts.get(parts.size() - 1).end());
    String lineBreak = edits.lineEnd() + Margins.at(text, old.start());
    String oldBreak = "\\R {0," + Margins.at(source, start).length() + "}";
    edits.replace(
        old.start(),
        old.end(),
        fresh.contains("\"\"\"") ? fresh : fresh.replaceAll(oldBreak, lineBreak));
  }

  private RemovableSpan statementOf(Triple triple) {
    int start = file.objectOf(triple).start();
    return file.statements().stream().filter(s -> s.end() > start).findFirst().orElseThrow();
  }
}
