package dev.inquest.features.internal.files;

import dev.inquest.core.input.Input;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Universal Variability Language. */
public final class UvlFormat extends FeatureModelFormat {
  private static final Pattern FEATURES = Pattern.compile("(?m)^features[ \t]*+(//.*+)?$");
  private static final Pattern COMMENT = Pattern.compile("//.*+|/\\*(?s:.*?)(?:\\*/|\\z)");
  private static final Pattern IMPORT = Pattern.compile("\\s++((?:\"[^\"]*+\"|[^\\s\"])++).*+");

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

  /** The head may end anywhere, so the parser cannot be given it. */
  @Override
  public List<String> companions(Input input) {
    return COMMENT
        .matcher(input.head())
        .replaceAll("")
        .lines()
        .filter(line -> !line.isBlank())
        .dropWhile(line -> !line.stripTrailing().equals("imports"))
        .skip(1)
        .map(IMPORT::matcher)
        .takeWhile(Matcher::matches)
        .map(line -> UvlFile.fileName(line.group(1).replace("\"", "")))
        .toList();
  }

  @Override
  ModelDocument.Appender parse(Input input, FeatureModel model) {
    return UvlReader.read(input, model);
  }
}
