package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.syntax.Functional;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** An XCSP3 file. Its repair cuts elements out, and puts others in. */
record XcspDocument(
    Dpi<Constraint> dpi, Input subject, Element root, List<XcspStatement> statements)
    implements Document<Constraint> {
  @Override
  public byte[] rewrite(Set<String> removed, List<Constraint> added, Path target) {
    return write(new Amendment<>(removed, Map.of(), added));
  }

  @Override
  public Map<Input, byte[]> amend(Amendment<Constraint> amendment, Function<Input, Path> target) {
    return Map.of(subject, write(amendment));
  }

  private byte[] write(Amendment<Constraint> amendment) {
    if (dpi.positions(amendment.removed()).isEmpty() && amendment.added().isEmpty()) {
      return subject.bytes().clone();
    }
    Function<String, List<String>> inPlaceOf =
        id -> amendment.inPlaceOf(id).stream().map(this::element).toList();
    return subject.encode(
        new XcspRewriter(
                subject.text(), subject.lineEnd(), statements, amendment.removed(), inPlaceOf)
            .write(root, amendment.added().stream().map(this::element).toList()));
  }

  private String element(Constraint constraint) {
    if (constraint instanceof Intension intension) {
      return "<intension> " + Functional.print(intension.condition()) + " </intension>";
    }
    if (constraint.text().matches("<[^…#;]*>")) {
      return constraint.text();
    }
    throw new InputException(
        subject.line(0), "a repair cannot add " + constraint.text(), "Add it to the file by hand.");
  }
}
