package dev.inquest.features.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.core.Dpi;
import dev.inquest.core.Gloss;
import dev.inquest.core.InputException;
import dev.inquest.core.Outline;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The sentences of a feature model: constraints, relations of the tree, and selections. */
public final class FeatureSyntax implements Syntax<Formula> {
  private static final Set<String> PLAIN = Set.of("not", "and", "or", "implies", "iff");
  private static final int MOST_IN_A_PRODUCT = 6;

  private final FeatureNames features = new FeatureNames();
  private final Syntax<Formula> propositional = features.propositional();
  private final Map<Formula, TreeRelation> relations = new ConcurrentHashMap<>();
  private final Map<String, Formula> asWritten = new ConcurrentHashMap<>();
  private final Set<Formula> selections = ConcurrentHashMap.newKeySet();
  private volatile String product = "product";
  private volatile boolean cardinalities = true;

  public FeatureNames features() {
    return features;
  }

  /** Returns the sentence of a relation. */
  public Formula formula(TreeRelation relation) {
    Formula formula = relation.formula();
    relations.putIfAbsent(formula, relation);
    if (relation.kind() == TreeRelation.Kind.ROOT
        && relation.child().matches("(?!(?i)root$)\\p{Lu}?\\p{Ll}{2,}+(?<!s)")) {
      product = relation.child().toLowerCase(Locale.ROOT);
    }
    return formula;
  }

  public Optional<TreeRelation> relation(Formula formula) {
    return Optional.ofNullable(relations.get(formula));
  }

  /** Notes that a file's groups can have no bounds of their own, so that no fix proposes any. */
  public void forbidCardinalities() {
    cardinalities = false;
  }

  boolean canState(TreeRelation group) {
    return cardinalities || group.canBeSpelledOut();
  }

  /** Lets a constraint be typed as a file of another notation has it. */
  public void noteWritten(String text, Formula constraint) {
    asWritten.putIfAbsent(text, constraint);
  }

  /** Returns the wish to have a feature, or not to have it. */
  public Formula selection(String feature, boolean wanted) {
    Formula literal = Formula.literal(feature, wanted);
    selections.add(literal);
    return literal;
  }

  /**
   * Tells whether a formula has only features and UVL's connectives. Only then may it be walked.
   */
  public boolean isPlain(Formula formula) {
    return PLAIN.containsAll(propositional.constructs(formula)) && !hasConstant(formula);
  }

  private static boolean hasConstant(Formula formula) {
    return formula instanceof Formula.Not not
        ? hasConstant(not.operand())
        : formula instanceof Formula.Compound compound
            ? compound.operands().stream().anyMatch(FeatureSyntax::hasConstant)
            : formula instanceof Formula.Constant;
  }

  @Override
  public Formula parse(String text) {
    return read(text.strip(), features::named);
  }

  @Override
  public Formula define(String text) {
    return read(
        text.strip(),
        name -> features.find(name).orElseGet(() -> features.declare(FeatureNames.unquoted(name))));
  }

  private Formula read(String text, UnaryOperator<String> feature) {
    Formula formula = asWritten.get(text);
    if (formula != null) {
      return formula;
    }
    Optional<TreeRelation> relation = TreeWording.read(text, feature);
    if (relation.isPresent()) {
      return formula(relation.get());
    }
    try {
      formula = UvlConstraints.parse(text);
    } catch (InputException notUvl) {
      try {
        formula = Propositional.newSyntax().parse(text);
      } catch (InputException alsoNot) {
        throw notUvl;
      }
    }
    if (isPlain(formula)) {
      return PlainFormulas.renamed(formula, feature);
    }
    for (String name : propositional.mentions(formula)) {
      if (!feature.apply(name).equals(name)) {
        throw new InputException(
            "'" + name + "' is only another name of a feature",
            "Write " + feature.apply(name) + " here.");
      }
    }
    return formula;
  }

  @Override
  public String print(Formula formula) {
    TreeRelation relation = relations.get(formula);
    if (relation != null) {
      return TreeWording.say(relation, features::typed);
    }
    return isPlain(formula)
        ? UvlConstraints.print(formula, features::typed)
        : propositional.print(formula);
  }

  @Override
  public List<List<Formula>> corrections(Correction<Formula> task) {
    return new FeatureCorrections(this, propositional, task).list();
  }

  @Override
  public Optional<String> ruledOut(Formula formula) {
    if (isSelection(formula) || !isPlain(formula)) {
      return Optional.empty();
    }
    return PlainFormulas.clauses(formula)
        .filter(clauses -> clauses.size() == 1 && clauses.get(0).size() <= MOST_IN_A_PRODUCT)
        .map(clauses -> product(clauses.get(0)));
  }

  /** Names the product that a clause forbids, with what it has before what it lacks. */
  private String product(List<Formula> clause) {
    List<String> parts =
        clause.stream()
            .sorted(Comparator.comparing(literal -> literal instanceof Formula.Atom))
            .map(
                literal ->
                    (literal instanceof Formula.Atom ? "no " : "")
                        + PlainFormulas.featureOf(literal).orElseThrow())
            .toList();
    int last = parts.size() - 1;
    return (product.matches("[aeiou].*") ? "an " : "a ")
        + product
        + " with "
        + (last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ")
        + parts.get(last);
  }

  @Override
  public Gloss gloss(Formula formula) {
    return new Gloss(
        ruledOut(formula).map(one -> "This rules out " + one + ".").orElse(""),
        mentions(formula).stream()
            .flatMap(
                name ->
                    features
                        .description(name)
                        .map(text -> new Gloss.Term(name, name, "", text))
                        .stream())
            .toList(),
        List.of());
  }

  @Override
  public List<String> names() {
    return features.allTyped();
  }

  @Override
  public boolean knows(String name) {
    return features.find(name).isPresent();
  }

  @Override
  public String acceptable(String name) {
    return features.named(name);
  }

  @Override
  public Optional<String> inconsistency(boolean selections) {
    return Optional.of(
        selections
            ? "The selection is invalid: no product has these choices"
            : "The model is void: no product exists");
  }

  @Override
  public boolean isSelection(Formula formula) {
    return selections.contains(formula);
  }

  @Override
  public String noun(Formula formula) {
    return isSelection(formula) ? "selection" : "constraint";
  }

  @Override
  public List<String> mentions(Formula formula) {
    return propositional.mentions(formula);
  }

  @Override
  public Optional<Outline> outline(Dpi<Formula> dpi, List<Formula> about, Set<String> marked) {
    List<Formula> model =
        Stream.concat(dpi.background().stream(), dpi.knowledge().stream())
            .map(Sentence::formula)
            .toList();
    return new TreeExcerpt(this, model)
        .around(about.stream().flatMap(formula -> mentions(formula).stream()).toList(), marked);
  }
}
