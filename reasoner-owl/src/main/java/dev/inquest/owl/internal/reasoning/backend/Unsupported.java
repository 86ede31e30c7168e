package dev.inquest.owl.internal.reasoning.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** A reasoner cannot take some axioms, or cannot finish with them. The message is for users. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<OWLAxiom> causes;

  public Unsupported(String reason) {
    this(reason, null);
  }

  public Unsupported(String reason, @Nullable Throwable cause) {
    this(reason, cause, List.of());
  }

  private Unsupported(String reason, @Nullable Throwable cause, List<OWLAxiom> causes) {
    super(reason, cause);
    this.causes = causes;
  }

  /** Returns a library's own words for a failure, unless they are about Java. */
  public static String reason(@Nullable Throwable failure) {
    String words = failure == null ? null : failure.getMessage();
    return words == null
            || words.matches("(?s).*(Exception|Error\\b|\\b[a-z]+\\.[a-z]+\\.[\\w.]*[A-Z]).*")
        ? "It failed, and gave no reason."
        : words.strip().replaceAll("\\s+", " ");
  }

  /** Returns the same failure, laid to these axioms. */
  public Unsupported becauseOf(List<OWLAxiom> axioms) {
    return causes.isEmpty() ? new Unsupported(String.valueOf(getMessage()), this, axioms) : this;
  }

  /** Returns the axioms that are known to bring it about. */
  public List<OWLAxiom> causes() {
    return causes;
  }
}
