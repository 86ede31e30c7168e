package dev.inquest.features.internal.files;

import dev.inquest.core.input.Input;
import java.util.Set;

/** The Simple XML Feature Model format of the SPLOT repository. */
public final class SxfmFormat extends FeatureModelFormat {
  @Override
  public String name() {
    return "sxfm";
  }

  @Override
  public String description() {
    return "Feature models in SPLOT's SXFM.";
  }

  @Override
  public Match match(Input input) {
    return hasRoot(input, "feature_model")
        ? Match.BY_CONTENT
        : Set.of("sxfm", "splx").contains(input.extension()) ? Match.BY_NAME : Match.NONE;
  }

  @Override
  ModelDocument.Appender parse(Input input, FeatureModel model) {
    return new SxfmReader(input, model).read();
  }
}
