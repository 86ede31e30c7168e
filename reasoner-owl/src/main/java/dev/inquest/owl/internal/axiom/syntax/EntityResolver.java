package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import dev.inquest.owl.internal.axiom.FunctionalPrinter;
import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Turns the names of one reading of a sentence into entities. It changes nothing in the problem.
 */
final class EntityResolver {
  /** Where the new names of a {@code .dpi} file live. */
  static final String NEW_NAMES = "urn:inquest:name:";

  private final OwlNames names;
  private final boolean defining;
  private final Map<ManchesterToken, List<OWLEntity>> invented = new HashMap<>();

  EntityResolver(OwlNames names, boolean defining) {
    this.names = names;
    this.defining = defining;
  }

  List<OWLEntity> find(ManchesterToken name) {
    List<OWLEntity> fresh = invented.get(name);
    return fresh != null ? fresh : names.find(name);
  }

  boolean knows(ManchesterToken name, EntityType<?> type) {
    return find(name).stream().anyMatch(e -> e.isType(type));
  }

  <E extends OWLEntity> E entity(TokenCursor in, EntityType<E> type) {
    ManchesterToken name = in.peek(0);
    if (name.kind() == ManchesterToken.Kind.STRING) {
      throw quotedAsText(name, type, 3 * in.position());
    }
    if (!name.isName()
        || name.isAnonymous()
        || (name.kind() == ManchesterToken.Kind.WORD
            && TokenCursor.isKeyword(name.text())
            && !knows(name, type))) {
      throw in.expected(describe(type));
    }
    E entity = ParseTarget.FACTORY.getOWLEntity(type, iri(name, type, 3 * in.position()));
    if (find(name).isEmpty()) {
      invented.put(name, List.of(entity));
    }
    in.next();
    return entity;
  }

  /**
   * Where the text is a label of the right kind, this reading outranks the others that end here.
   */
  private Mismatch quotedAsText(ManchesterToken text, EntityType<?> type, int progress) {
    boolean label = knows(new ManchesterToken(ManchesterToken.Kind.LABEL, text.text()), type);
    return new Mismatch(
        label ? progress + 1 : progress,
        () ->
            new InputException(
                "expected "
                    + describe(type)
                    + ", but "
                    + FunctionalPrinter.quote(text.text(), '"')
                    + " in double quotes is a text value",
                defining && !label && type.equals(EntityType.NAMED_INDIVIDUAL)
                    ? "If the property takes values, declare it under [names], as in: DataProperty:"
                        + " age"
                    : "Put a label in single quotes: "
                        + FunctionalPrinter.quote(text.text(), '\'')));
  }

  private IRI iri(ManchesterToken name, EntityType<?> type, int progress) {
    List<OWLEntity> found = find(name);
    List<OWLEntity> fitting = found.stream().filter(e -> e.isType(type)).toList();
    if (!fitting.isEmpty() || found.isEmpty()) {
      return among(name, fitting, progress);
    }
    OWLEntity other = found.get(0);
    // OWL 2 lets a class and an individual share a name.
    boolean pun =
        (type.equals(EntityType.NAMED_INDIVIDUAL) && other.isOWLClass())
            || (type.equals(EntityType.CLASS) && other.isOWLNamedIndividual());
    if (defining && pun) {
      return among(name, found, progress);
    }
    throw new Mismatch(
        progress - 1,
        () ->
            new InputException(
                "'"
                    + name.text()
                    + "' is "
                    + describe(other.getEntityType())
                    + ", but "
                    + describe(type)
                    + " must stand here",
                defining
                    ? "Use another name, or declare it under [names], as in: DataProperty: age"
                    : "Use another name, or the keyword for that kind of name."));
  }

  /** Returns the one IRI of the entities found, or a new one where that is allowed. */
  IRI among(ManchesterToken name, List<OWLEntity> found, int progress) {
    List<IRI> iris = found.stream().map(OWLEntity::getIRI).distinct().toList();
    if (iris.size() == 1) {
      return iris.get(0);
    }
    if (iris.isEmpty() && defining) {
      return invent(name, progress);
    }
    throw new Mismatch(
        progress + 1,
        () ->
            iris.isEmpty()
                ? InputException.unknown("name", name.text(), names.displayed(e -> true))
                : new InputException(
                    "the name '" + name.text() + "' has " + iris.size() + " meanings",
                    "Use one of: "
                        + String.join(", ", iris.stream().map(names::display).sorted().toList())
                        + "."));
  }

  /** Returns the IRI that a name spells, whether or not the problem has it. */
  IRI invent(ManchesterToken name, int progress) {
    String text = name.text();
    if (name.kind() == ManchesterToken.Kind.FULL_IRI) {
      return IRI.create(text);
    }
    if (name.kind() == ManchesterToken.Kind.LABEL || !text.contains(":")) {
      return IRI.create(NEW_NAMES + text.replaceAll("[\\s<>\"#/:]", "_"));
    }
    List<IRI> expanded = names.prefixes.expand(text);
    if (expanded.size() == 1) {
      return expanded.get(0);
    }
    if (expanded.isEmpty() && text.startsWith(":")) {
      return IRI.create(NEW_NAMES + text.substring(1));
    }
    throw new Mismatch(
        progress + 1,
        () ->
            new InputException(
                "the prefix of '" + text + "' is " + (expanded.isEmpty() ? "unknown" : "ambiguous"),
                "Write the full IRI in <>, or declare a prefix under [names], as in: Prefix: ex:"
                    + " <http://example.org/>"));
  }

  static String describe(EntityType<?> type) {
    String name = type.getPrintName().toLowerCase(Locale.ROOT).replace("named ", "");
    return ("aio".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
  }
}
