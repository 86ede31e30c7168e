package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** DIMACS CNF. Each clause is a suspect, and its id is its number from 1. */
public final class DimacsFormat implements Format {
  private static final Pattern HEADER = Pattern.compile("(?i)\\h*p\\h+cnf\\h+\\d.*");
  private static final Pattern COMMENT = Pattern.compile("(?is)\\h*(c.*)?");

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String description() {
    return "DIMACS CNF (.cnf, .dimacs), with names from 'c NUMBER NAME' comments.";
  }

  @Override
  public Match match(Input input) {
    String head = input.head();
    Optional<String> first =
        head.lines().filter(line -> !COMMENT.matcher(line).matches()).findFirst();
    if (first.isPresent() && HEADER.matcher(first.get()).matches()) {
      return Match.BY_CONTENT;
    }
    // A long table of names pushes the header out of sight.
    boolean onlyComments = first.isEmpty() && head.startsWith("c ");
    return onlyComments || List.of("cnf", "dimacs").contains(input.extension())
        ? Match.BY_NAME
        : Match.NONE;
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    PropositionalSyntax syntax = (PropositionalSyntax) context.syntax(new PropositionalLogic());
    Cnf cnf = CnfReader.read(input, context);
    Numbering numbering = new Numbering(cnf, input, syntax, context);
    Dpi.Builder<Formula> dpi = Dpi.builder(PropositionalLogic.NAME, syntax);
    for (Cnf.Clause clause : cnf.clauses()) {
      dpi.suspect(Sentence.of(clause.id, numbering.formula(clause), input.line(clause.line)));
    }
    return new DimacsDocument(dpi.build(), input, cnf, numbering);
  }
}
