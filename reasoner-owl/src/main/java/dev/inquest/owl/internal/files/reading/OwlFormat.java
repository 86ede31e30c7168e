package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.alignment.Alignments;
import java.util.List;
import java.util.Optional;

/** An ontology file. There is one plug-in for each syntax, so that a user can name it. */
public abstract class OwlFormat implements Format {
  static final Option IGNORE_MISSING_IMPORTS =
      new Option(
          "ignore-missing-imports",
          "",
          false,
          "OWL: go on without imports that are not found. No result then counts as complete.");

  static final Option SUSPECT_IMPORTS =
      new Option(
          "suspect-imports",
          "",
          false,
          "OWL: suspect the axioms of imports too. They are trusted otherwise.");
  static final Option CATALOG =
      new Option("catalog", Option.FILE, false, "OWL: the XML catalog for imports.");
  static final Option EXPAND_MACROS =
      new Option(
          "expand-macros", "", false, "OWL: expand OBO macros in files of other syntaxes too.");
  static final Option LANGUAGE =
      new Option("language", "TAG", false, "OWL: the language of labels, such as de. Default en.");

  private final Dialect dialect;

  private OwlFormat(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public String name() {
    return dialect.formatName;
  }

  @Override
  public String description() {
    return "An OWL 2 ontology in " + dialect.title;
  }

  @Override
  public Match match(Input input) {
    if (dialect == Dialect.RDF_XML && Alignments.isOne(input)) {
      return Match.BY_CONTENT; // So that reading it can say what to do.
    }
    Optional<Dialect> told = Dialect.byContent(input);
    if (told.isPresent()) {
      return told.get() == dialect ? Match.BY_CONTENT : Match.NONE;
    }
    return Dialect.byName(input).orElse(null) == dialect ? Match.BY_NAME : Match.NONE;
  }

  @Override
  public Document<?> read(Input input, ReadContext context) {
    Alignments.refuseAsOntology(input);
    return context.isGiven(Alignments.OPTION)
        ? Alignments.read(input, context, base -> OwlDocument.read(input, dialect, base, context))
        : OwlDocument.read(input, dialect, OntologyFile.NOWHERE, context);
  }

  @Override
  public List<Option> options() {
    return List.of(
        Alignments.OPTION,
        CATALOG,
        IGNORE_MISSING_IMPORTS,
        SUSPECT_IMPORTS,
        EXPAND_MACROS,
        LANGUAGE);
  }

  /** RDF/XML. */
  public static final class RdfXml extends OwlFormat {
    public RdfXml() {
      super(Dialect.RDF_XML);
    }
  }

  /** OWL/XML. */
  public static final class OwlXml extends OwlFormat {
    public OwlXml() {
      super(Dialect.OWL_XML);
    }
  }

  /** Turtle and N-Triples. */
  public static final class Turtle extends OwlFormat {
    public Turtle() {
      super(Dialect.TURTLE);
    }
  }

  /** Functional syntax. */
  public static final class Functional extends OwlFormat {
    public Functional() {
      super(Dialect.FUNCTIONAL);
    }
  }

  /** The OBO flat file format. */
  public static final class Obo extends OwlFormat {
    public Obo() {
      super(Dialect.OBO);
    }
  }

  /** Manchester syntax. */
  public static final class Manchester extends OwlFormat {
    public Manchester() {
      super(Dialect.MANCHESTER);
    }
  }
}
