package dev.inquest.owl.internal.files;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.alignment.Alignments;
import dev.inquest.owl.internal.files.reading.OntologyFile;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.util.List;
import java.util.Optional;

/** An ontology file. There is one plug-in for each syntax, so that a user can name it. */
public abstract class OwlFormat implements Format {

  private final OntologyDialect dialect;

  private OwlFormat(OntologyDialect dialect) {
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
    if (dialect == OntologyDialect.RDF_XML && Alignments.isOne(input)) {
      return Match.BY_CONTENT; // So that reading it can say what to do.
    }
    Optional<OntologyDialect> told = OntologyDialect.byContent(input);
    if (told.isPresent()) {
      return told.get() == dialect ? Match.BY_CONTENT : Match.NONE;
    }
    return OntologyDialect.byName(input).orElse(null) == dialect ? Match.BY_NAME : Match.NONE;
  }

  @Override
  public Optional<String> role(Input input) {
    if (Alignments.isMetadata(input)) {
      return Optional.of(COMPANION);
    }
    if (Alignments.isOne(input)) {
      return Optional.of(Alignments.OPTION.name());
    }
    return input.head().contains("urn:oasis:names:tc:entity:xmlns:xml:catalog")
        ? Optional.of(OwlOptions.CATALOG.name())
        : Optional.empty();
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
        OwlOptions.CATALOG,
        OwlOptions.IGNORE_MISSING_IMPORTS,
        OwlOptions.SUSPECT_IMPORTS,
        OwlOptions.EXPAND_MACROS,
        OwlOptions.LANGUAGE);
  }

  /** RDF/XML. */
  public static final class RdfXml extends OwlFormat {
    public RdfXml() {
      super(OntologyDialect.RDF_XML);
    }
  }

  /** OWL/XML. */
  public static final class OwlXml extends OwlFormat {
    public OwlXml() {
      super(OntologyDialect.OWL_XML);
    }
  }

  /** Turtle and N-Triples. */
  public static final class Turtle extends OwlFormat {
    public Turtle() {
      super(OntologyDialect.TURTLE);
    }
  }

  /** Functional syntax. */
  public static final class Functional extends OwlFormat {
    public Functional() {
      super(OntologyDialect.FUNCTIONAL);
    }
  }

  /** The OBO flat file format. */
  public static final class Obo extends OwlFormat {
    public Obo() {
      super(OntologyDialect.OBO);
    }
  }

  /** Manchester syntax. */
  public static final class Manchester extends OwlFormat {
    public Manchester() {
      super(OntologyDialect.MANCHESTER);
    }
  }
}
