package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.Functional;

/** Turns a statement into a constraint, by the kind of each of its elements. */
final class ConstraintReader {
  private final ArrayShapes shapes;
  private final UnfoldingLimit budget;
  private final Functional functional;
  private final Captions captions = new Captions();
  private final LanguageConstraints languages = new LanguageConstraints();

  ConstraintReader(ArrayShapes shapes, UnfoldingLimit budget, Functional functional) {
    this.budget = budget;
    this.shapes = shapes;
    this.functional = functional;
  }

  Sentence<Constraint> sentence(XcspStatement statement) {
    Source source = statement.origin().source();
    try {
      OperandReader parts = new OperandReader(shapes, budget, functional);
      statement.instances().forEach(instance -> read(instance, parts));
      String written = captions.of(statement);
      return Sentence.of(statement.id(), parts.build(written), source).writtenAs(written);
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  private void read(Element e, OperandReader parts) {
    switch (e.name()) {
      case "intension" -> {
        e.allow("function");
        parts.require(parts.term(e.oneOrSelf("function").text()));
      }
      case "extension" -> languages.extension(e, parts);
      case "regular" -> LanguageConstraints.regular(e, parts);
      case "mdd" -> LanguageConstraints.mdd(e, parts);
      case "instantiation" -> LanguageConstraints.instantiation(e, parts);
      case "clause" -> LanguageConstraints.clause(e, parts);
      case "allDifferent" -> ComparisonConstraints.allDifferent(e, parts);
      case "allEqual" -> ComparisonConstraints.allEqual(e, parts);
      case "ordered" -> ComparisonConstraints.ordered(e, parts);
      case "lex" -> ComparisonConstraints.lex(e, parts);
      case "precedence" -> ComparisonConstraints.precedence(e, parts);
      case "channel" -> ComparisonConstraints.channel(e, parts);
      case "sum" -> CountingConstraints.sum(e, parts);
      case "knapsack" -> CountingConstraints.knapsack(e, parts);
      case "count" -> CountingConstraints.count(e, parts);
      case "nValues" -> CountingConstraints.nValues(e, parts);
      case "cardinality" -> CountingConstraints.cardinality(e, parts);
      case "minimum", "maximum" -> CountingConstraints.extreme(e, parts);
      case "element" -> CountingConstraints.element(e, parts);
      case "noOverlap" -> PackingConstraints.noOverlap(e, parts);
      case "cumulative" -> PackingConstraints.cumulative(e, parts);
      case "binPacking" -> PackingConstraints.binPacking(e, parts);
      case "circuit" -> PackingConstraints.circuit(e, parts);
      default -> throw e.unsupported("the constraint <" + e.name() + ">");
    }
  }
}
