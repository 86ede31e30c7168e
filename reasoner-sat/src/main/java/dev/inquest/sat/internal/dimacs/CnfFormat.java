package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import dev.inquest.text.LineComments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes a problem of a CNF file: hard clauses are trusted, and each observation is a scenario. */
abstract class CnfFormat implements Format {
  private final CnfDialect dialect;

  CnfFormat(CnfDialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public Match match(Input input) {
    return dialect.match(input);
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    PropositionalSyntax syntax = (PropositionalSyntax) context.syntax(new PropositionalLogic());
    Cnf cnf = CnfReader.read(input, dialect, context);
    boolean selections = context.isMain() && !syntax.numbered().isEmpty() && onlySelects(cnf);
    Numbering numbering = new Numbering(cnf, input, syntax, context);
    Dpi.Builder<Formula> dpi = Dpi.builder(PropositionalLogic.NAME, syntax);
    // "c 7 rack" names a variable.
    dpi.comments(
        new LineComments(input, line -> line.matches("\\h*c(\\h++(?!\\d).*)?") ? line : ""));
    WeightPriors priors = new WeightPriors(cnf.clauses());
    if (priors.differ()) {
      context.probabilityStatedAt(input.line(0));
    }
    if (context.isMain() && !priors.areProportional()) {
      context.warn(
          input.line(0),
          "The weights lie so far apart that only their order is kept. The first diagnosis need not"
              + " give up the least weight.");
    }
    Map<String, List<Sentence<Formula>>> groups =
        new TreeMap<>(Comparator.comparingInt(Integer::parseInt));
    for (Cnf.Clause clause : cnf.clauses()) {
      context.cancellation().check();
      Sentence<Formula> sentence =
          Sentence.of(clause.id, formula(clause, numbering, input), input.line(clause.line));
      if (selections) {
        syntax.select(sentence.formula());
      }
      if (clause.weight == null) {
        dpi.trust(sentence);
      } else if (cnf.dialect() == CnfDialect.GROUP) {
        groups.computeIfAbsent(clause.id, id -> new ArrayList<>()).add(sentence);
      } else {
        dpi.suspect(sentence.withProbability(priors.probability(clause.weight.doubleValue())));
      }
    }
    groups.forEach(
        (id, clauses) -> {
          Formula all = Formula.and(clauses.stream().map(Sentence::formula).toList());
          dpi.suspect(Sentence.of(id, all, clauses.get(0).source()));
        });
    for (Cnf.Clause seen : cnf.observations()) {
      // Scenarios of one name are one, and the observations of two files must stay apart.
      String name = context.isMain() ? seen.id : input.name() + ":" + seen.id;
      Formula values = Formula.and(numbering.literals(seen));
      dpi.test(TestCase.possible(name, List.of(Sentence.of(name, values, input.line(seen.line)))));
    }
    return new DimacsDocument(dpi.build(), input, cnf, numbering);
  }

  private static Formula formula(Cnf.Clause clause, Numbering numbering, Input input) {
    List<Formula> literals = numbering.literals(clause);
    Cnf.Bound bound = clause.bound;
    if (bound == null) {
      return Formula.or(literals);
    }
    List<PseudoBoolean.Term> terms =
        IntStream.range(0, literals.size())
            .mapToObj(i -> new PseudoBoolean.Term(bound.weights().get(i), literals.get(i)))
            .toList();
    try {
      return new PseudoBoolean(terms, bound.atMost(), bound.value()).formula();
    } catch (InputException e) {
      throw e.at(input.line(clause.line));
    }
  }

  /** Beside a file of rules, a file of unit clauses is a configuration. */
  private static boolean onlySelects(Cnf cnf) {
    return cnf.observations().isEmpty()
        && cnf.clauses().stream()
            .allMatch(clause -> clause.literals.length == 1 && clause.bound == null);
  }
}
