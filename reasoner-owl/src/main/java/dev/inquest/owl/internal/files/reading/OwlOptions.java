package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.input.Option;

/** The options that all ontology formats share. */
public final class OwlOptions {
  public static final Option IGNORE_MISSING_IMPORTS =
      new Option(
          "ignore-missing-imports",
          "",
          false,
          "OWL: go on without imports that are not found. No result then counts as complete.");
  public static final Option SUSPECT_IMPORTS =
      new Option(
          "suspect-imports",
          "",
          false,
          "OWL: suspect the axioms of imports too. They are trusted otherwise.");
  public static final Option CATALOG =
      new Option("catalog", Option.FILE, false, "OWL: the XML catalog for imports.");
  public static final Option EXPAND_MACROS =
      new Option(
          "expand-macros", "", false, "OWL: expand OBO macros in files of other syntaxes too.");
  public static final Option LANGUAGE =
      new Option("language", "TAG", false, "OWL: the language of labels, such as de. Default en.");

  private OwlOptions() {}
}
