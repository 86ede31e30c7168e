package dev.inquest.csp;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.CspNames;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import dev.inquest.csp.internal.xcsp.XcspFormat;
import dev.inquest.csp.sentence.CspSentence;
import java.util.List;

/**
 * Declares the variables of a constraint model, and makes its sentences. Bad input throws an {@link
 * InputException}, to which a format adds the place.
 */
public final class CspBuilder {
  private final CspSyntax syntax;

  /** Starts a model of its own. */
  public CspBuilder() {
    syntax = new CspSyntax();
  }

  /** Starts the model of a file, which shares its variables with the problem's other files. */
  public CspBuilder(ReadContext context) {
    syntax = (CspSyntax) context.syntax(new CspLogic());
  }

  /** Declares a variable with the values from min to max, both included. */
  public CspBuilder range(String name, long min, long max) {
    return declare(name, Domain.range(min, max));
  }

  /** Declares a variable with these values. */
  public CspBuilder values(String name, int... values) {
    return declare(name, Domain.of(values));
  }

  /** Declares a variable whose values are names. */
  public CspBuilder symbols(String name, List<String> symbols) {
    return declare(name, Domain.ofSymbols(symbols.stream().map(syntax::symbol).toList()));
  }

  /** Declares a variable that is true or false. */
  public CspBuilder bool(String name) {
    return declare(name, Domain.BOOL);
  }

  private CspBuilder declare(String name, Domain domain) {
    syntax.variable(name, domain);
    return this;
  }

  /** Returns a name as a {@link #condition} must write it: in quotes, if it needs them. */
  public static String quote(String name) {
    return CspNames.typed(name);
  }

  /** Reads a condition over declared variables, such as {@code x + 2 <= y}. */
  public CspSentence condition(String text) {
    return syntax.parse(text);
  }

  /**
   * Reads one constraint of XCSP3-core, such as {@code <circuit> x[0] x[1] x[2] </circuit>}. Its
   * variables are listed one by one, and have names that need no quotes.
   */
  public CspSentence global(String element) {
    return XcspFormat.constraint(element, syntax);
  }

  /** Joins sentences of this model into one, which is shown as this text. */
  public CspSentence all(String text, List<CspSentence> parts) {
    return Global.all(parts.stream().map(Constraint.class::cast).toList(), text);
  }

  /** Starts a problem over these variables, to which the caller adds the sentences. */
  @SuppressWarnings("unchecked") // Every CspSentence is a Constraint.
  public Dpi.Builder<CspSentence> newProblem() {
    return Dpi.builder(CspLogic.NAME, (Syntax<CspSentence>) (Syntax<?>) syntax);
  }
}
