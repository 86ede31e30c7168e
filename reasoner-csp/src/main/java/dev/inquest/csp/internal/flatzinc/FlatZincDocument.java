package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A FlatZinc file. Its repair comments constraints out. */
record FlatZincDocument(Dpi<Constraint> dpi, Input subject, Map<String, Call> calls)
    implements Document<Constraint> {
  @Override
  public byte[] rewrite(Set<String> removed, List<Constraint> added, Path target) {
    if (!added.isEmpty()) {
      throw new InputException(
          subject.line(0),
          "a repair cannot add " + added.get(0).text() + " to FlatZinc",
          "Debug the MiniZinc model that it was compiled from.");
    }
    String text = subject.text();
    TextEdits edits = new TextEdits(text, subject.lineEnd());
    for (Sentence<Constraint> suspect : dpi.suspects(dpi.positions(removed))) {
      Call call = Objects.requireNonNull(calls.get(suspect.id()));
      Comments.commentOut(edits, text, call.start(), call.end());
    }
    return subject.encode(edits.apply());
  }
}
