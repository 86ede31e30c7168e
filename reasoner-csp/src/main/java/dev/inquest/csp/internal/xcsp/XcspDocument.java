package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.syntax.Functional;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** An XCSP3 file. Its repair cuts constraints out, and adds others as {@code <intension>}. */
record XcspDocument(
    Dpi<Constraint> dpi, Input subject, Element root, List<XcspStatement> statements)
    implements Document<Constraint> {
  @Override
  public byte[] rewrite(Set<String> removed, List<Constraint> added, Path target) {
    if (dpi.positions(removed).isEmpty() && added.isEmpty()) {
      return subject.bytes().clone();
    }
    return subject.encode(
        new XcspRewriter(subject.text(), subject.lineEnd(), statements, removed)
            .write(root, added.stream().map(this::element).toList()));
  }

  private String element(Constraint constraint) {
    if (constraint instanceof Intension intension) {
      return "<intension> " + Functional.print(intension.condition()) + " </intension>";
    }
    throw new InputException(
        subject.line(0), "a repair cannot add " + constraint.text(), "Add it to the file by hand.");
  }
}
