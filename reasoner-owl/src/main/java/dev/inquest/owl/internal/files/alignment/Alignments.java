package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Adds the option {@code --alignment} to the formats of ontologies. */
public final class Alignments {
  public static final Option OPTION =
      new Option(
          "alignment",
          Option.FILE,
          true,
          "OWL: suspect these mappings (Alignment API RDF, or SSSOM TSV), and trust the"
              + " ontologies.");

  private static final Pattern RDF = Pattern.compile("<(\\w+:)?Alignment[\\s>]");
  private static final Pattern SSSOM =
      Pattern.compile(
          "(?m)^(# *curie_map:|[\\w\t,;\"]*\\bsubject_id\"?[\t,;][\\w\t,;\"]*object_id\\b)");

  private Alignments() {}

  /** Tells an alignment from an ontology, by its beginning. */
  public static boolean isOne(Input input) {
    String head = input.head();
    return (head.contains("heterogeneity/alignment") && RDF.matcher(head).find())
        || ((head.contains("subject_id") || head.contains("curie_map:"))
            && SSSOM.matcher(head).find());
  }

  /** Tells by its name whether a file holds the metadata of an SSSOM table. */
  public static boolean isMetadata(Input input) {
    return String.valueOf(input.path().getFileName()).matches(".*" + SssomMetadata.ENDING);
  }

  /** Throws if a file that is to be read as an ontology is an alignment. */
  public static void refuseAsOntology(Input input) {
    if (isOne(input)) {
      throw new InputException(
          input.line(0),
          "this is an alignment, not an ontology",
          "Name its ontologies too: FIRST with "
              + Option.together(
                  Option.mention("background", "SECOND"),
                  Option.mention("alignment", input.name())));
    }
  }

  /**
   * Reads one ontology of a problem that has alignments. The main file comes last, and brings them.
   *
   * @param ontology reads the file, with the base to use if it states none
   */
  public static Document<OWLAxiom> read(
      Input input, ReadContext context, Function<IRI, Document<OWLAxiom>> ontology) {
    OwlSyntax syntax = (OwlSyntax) context.syntax(new OwlLogic());
    IRI base = FileBases.base(input);
    boolean taken = syntax.hasNamespace(base + "#");
    Document<OWLAxiom> document = ontology.apply(base);
    List<OWLAxiom> axioms =
        Stream.concat(document.dpi().knowledge().stream(), document.dpi().background().stream())
            .map(Sentence::formula)
            .toList();
    syntax.align(axioms);
    if (taken && uses(axioms, base + "#")) {
      throw new InputException(
          input.line(0),
          "this file states no base IRI, and would share its names with another of the same name",
          "Rename one of the two files, or give it an xml:base.");
    }
    if (!context.isMain()) {
      return document;
    }
    List<AlignmentFile> files =
        context.values(OPTION).stream()
            .distinct()
            .map(name -> parse(context.open(Path.of(name)), context))
            .toList();
    return new AlignedDocument(document.dpi(), files, context);
  }

  private static boolean uses(List<OWLAxiom> axioms, String namespace) {
    return axioms.stream()
        .flatMap(OWLAxiom::unsortedSignature)
        .anyMatch(entity -> entity.getIRI().toString().startsWith(namespace));
  }

  private static AlignmentFile parse(Input input, ReadContext context) {
    return input.head().stripLeading().startsWith("<")
        ? new RdfAlignment(input)
        : new SssomAlignment(input, context);
  }

  static InputException noAlignment(Input input) {
    return new InputException(
        input.line(0),
        "this is no alignment",
        "Give the RDF/XML of the Alignment API, or SSSOM TSV with the columns subject_id,"
            + " predicate_id and object_id. An ontology is given with "
            + Option.mention("background")
            + ".");
  }
}
