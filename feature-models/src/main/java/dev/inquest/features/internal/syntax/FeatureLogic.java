package dev.inquest.features.internal.syntax;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.Logic;
import dev.inquest.sat.Formula;
import java.util.List;

/** Feature models: a tree of features, and propositional constraints across it. */
public final class FeatureLogic implements Logic<Formula> {
  public static final String NAME = "features";
  public static final String NO_DEAD_FEATURES = "no-dead-features";
  public static final String NO_FALSE_OPTIONALS = "no-false-optionals";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Feature models of product lines.";
  }

  @Override
  public FeatureSyntax newSyntax() {
    return new FeatureSyntax();
  }

  @Override
  public List<String> requirements() {
    return List.of(NO_DEAD_FEATURES, NO_FALSE_OPTIONALS, Dpi.CONSISTENCY);
  }

  @Override
  public List<String> entailmentTypes() {
    return List.of("literals", "implications");
  }
}
