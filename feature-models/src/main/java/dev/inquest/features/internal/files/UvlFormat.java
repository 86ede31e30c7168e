package dev.inquest.features.internal.files;

import dev.inquest.core.input.Input;
import java.util.regex.Pattern;

/** The Universal Variability Language. */
public final class UvlFormat extends FeatureModelFormat {
  private static final Pattern FEATURES = Pattern.compile("(?m)^features[ \t]*+(//.*+)?$");

  @Override
  public String name() {
    return "uvl";
  }

  @Override
  public String description() {
    return "Feature models in the Universal Variability Language.";
  }

  @Override
  public Match match(Input input) {
    boolean named = input.extension().equals("uvl");
    boolean looksSo = FEATURES.matcher(input.head()).find();
    return named && looksSo ? Match.BY_CONTENT : named || looksSo ? Match.BY_NAME : Match.NONE;
  }

  @Override
  ModelDocument.Appender parse(Input input, FeatureModel model) {
    return UvlReader.read(input, model);
  }
}
