package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.text.TextEdits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;

/** Writes axioms as lines in the stanzas of an OBO file, where OBO has a tag for them. */
final class OboStanzas {
  /** The value, the qualifiers and the comment of a line. */
  private static final Pattern PARTS =
      Pattern.compile(
          "[^:]*+:([^{!]*+)(?:\\{((?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^\"}])*+)})?[^!]*+(?:!(.*))?");

  private static final Pattern QUALIFIER =
      Pattern.compile("([^\\s,=]++)\\s*+=\\s*+(?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^,]*+)");

  /** These qualifiers are part of the axiom, and the others its annotations. */
  private static final Pattern LOGICAL =
      Pattern.compile("cardinality|m(in|ax)Cardinality|all_(only|some)|gci_(relation|filler)");

  /** A stanza can state only one axiom with each of these tags. */
  private static final Set<String> ONCE = Set.of("intersection_of", "union_of", "domain", "range");

  /** Lines with one tag in the stanza of a subject. Each value is a name, or a restriction. */
  private record Clauses(OWLObject subject, String tag, List<? extends OWLObject> values) {
    Clauses(OWLObject subject, String tag, OWLObject value) {
      this(subject, tag, List.of(value));
    }
  }

  private final String text;
  private final Function<String, IRI> iriOfId;
  private final Map<IRI, OboLine> lastLines = new HashMap<>();
  private final Map<IRI, OboLine> ofInstances = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  /** Each stanza and tag of {@link #ONCE} that is in use. */
  private final Set<String> taken = new HashSet<>();

  OboStanzas(String text, List<OboLine> all, Function<String, IRI> iriOfId) {
    this.text = text;
    this.iriOfId = iriOfId;
    for (OboLine line : all) {
      if (!line.stanza().isEmpty() && !line.tag().equals("[")) {
        (line.ofInstance() ? ofInstances : lastLines).put(iriOfId.apply(line.stanza()), line);
        if (line.tag().equals("name")) {
          names.put(line.stanza(), part(line, 1));
        } else if (ONCE.contains(line.tag())) {
          taken.add(line.stanza() + " " + line.tag());
        }
      }
    }
  }

  /** Notes that a line is cut. */
  void forget(OboLine line) {
    taken.remove(line.stanza() + " " + line.tag());
  }

  /** Writes an axiom with the qualifiers and comments of the lines that it replaces, if it can. */
  boolean put(OWLAxiom axiom, List<OboLine> old, TextEdits edits) {
    List<Clauses> forms = forms(axiom).stream().filter(this::canWrite).toList();
    if (forms.isEmpty()) {
      return false;
    }
    Clauses form =
        forms.stream().filter(f -> oldLine(f, old).isPresent()).findFirst().orElse(forms.get(0));
    OboLine last = stanza(form.subject()).orElseThrow();
    if (ONCE.contains(form.tag())) {
      taken.add(last.stanza() + " " + form.tag());
    }
    String qualifiers =
        old.stream()
            .flatMap(line -> QUALIFIER.matcher(part(line, 2)).results())
            .filter(qualifier -> !LOGICAL.matcher(qualifier.group(1)).matches())
            .map(MatchResult::group)
            .distinct()
            .collect(Collectors.joining(", "));
    String lines =
        form.values().stream()
            .map(value -> ids(value).orElseThrow())
            .map(
                ids ->
                    form.tag()
                        + ": "
                        + ids
                        + (qualifiers.isEmpty() ? "" : " {" + qualifiers + "}")
                        + comment(ids, old))
            .collect(Collectors.joining("\n"));
    edits.insertLinesBelow(oldLine(form, old).orElse(last).end(), lines);
    return true;
  }

  private boolean canWrite(Clauses form) {
    return stanza(form.subject())
            .filter(last -> !taken.contains(last.stanza() + " " + form.tag()))
            .isPresent()
        && form.values().stream().allMatch(value -> ids(value).isPresent());
  }

  private Optional<OboLine> oldLine(Clauses form, List<OboLine> old) {
    OboLine last = stanza(form.subject()).orElseThrow();
    return old.stream()
        .filter(
            line -> line.stanza().equals(last.stanza()) && line.ofInstance() == last.ofInstance())
        .findFirst();
  }

  /** By custom a comment names the target, and so must follow it. Any other comment stays. */
  private String comment(String ids, List<OboLine> old) {
    OboLine line =
        old.stream()
            .filter(l -> target(part(l, 1)).equals(target(ids)))
            .findFirst()
            .or(() -> old.stream().findFirst())
            .orElse(null);
    String comment = line == null ? "" : part(line, 3);
    if (line != null && !comment.isEmpty() && !target(part(line, 1)).equals(target(ids))) {
      String oldName = names.get(target(part(line, 1)));
      String name = names.getOrDefault(target(ids), "");
      if (oldName == null) {
        comment = (name + " (was: " + comment + ")").strip();
      } else if (namesTarget(line)) {
        comment = name;
      }
    }
    return comment.isEmpty() ? "" : " ! " + comment;
  }

  /** Returns the comment of a line as a line of its own, unless it only names the target. */
  String remark(OboLine line) {
    return part(line, 3).isEmpty() || namesTarget(line) ? "" : "! " + part(line, 3);
  }

  private boolean namesTarget(OboLine line) {
    String ids = part(line, 1);
    String name = names.get(target(ids));
    return part(line, 3).equals(name)
        || part(line, 3).equals(names.get(ids.split(" ", 2)[0]) + " " + name);
  }

  private static String target(String ids) {
    return ids.substring(ids.lastIndexOf(' ') + 1);
  }

  private String part(OboLine line, int group) {
    Matcher parts = PARTS.matcher(text).region(line.start(), line.end());
    return parts.lookingAt() ? Objects.requireNonNullElse(parts.group(group), "").strip() : "";
  }

  private Optional<OboLine> stanza(OWLObject subject) {
    return subject instanceof OWLEntity entity
        ? Optional.ofNullable(
            (entity.isOWLNamedIndividual() ? ofInstances : lastLines).get(entity.getIRI()))
        : Optional.empty();
  }

  private Optional<String> ids(OWLObject value) {
    if (value instanceof OWLObjectSomeValuesFrom some) {
      return ids(some.getProperty(), some.getFiller());
    } else if (value instanceof OWLObjectHasValue has) {
      return has.getFiller().isNamed() ? ids(has.getProperty(), has.getFiller()) : Optional.empty();
    }
    return value instanceof OWLEntity entity && !entity.isBuiltIn()
        ? stanza(entity).map(OboLine::stanza).or(() -> foreignId(entity.getIRI()))
        : Optional.empty();
  }

  private Optional<String> ids(OWLObject relation, OWLObject target) {
    return relation instanceof OWLEntity && target instanceof OWLEntity
        ? ids(relation).flatMap(first -> ids(target).map(second -> first + " " + second))
        : Optional.empty();
  }

  private Optional<String> foreignId(IRI iri) {
    return Optional.of(iri.toString().replaceFirst(".*/(\\w+)_(\\w+)$", "$1:$2"))
        .filter(id -> id.matches("\\w+:\\w+") && iriOfId.apply(id).equals(iri));
  }

  private static List<Clauses> forms(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a && isLink(a.getSuperClass())) {
      return List.of(
          new Clauses(
              a.getSubClass(),
              a.getSuperClass().isOWLClass() ? "is_a" : "relationship",
              a.getSuperClass()));
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom a) {
      return List.of(new Clauses(a.getSubProperty(), "is_a", a.getSuperProperty()));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom a && a.getDomain().isOWLClass()) {
      return List.of(new Clauses(a.getProperty(), "domain", a.getDomain()));
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom a && a.getRange().isOWLClass()) {
      return List.of(new Clauses(a.getProperty(), "range", a.getRange()));
    } else if (axiom instanceof OWLClassAssertionAxiom a && a.getClassExpression().isOWLClass()) {
      return List.of(new Clauses(a.getIndividual(), "instance_of", a.getClassExpression()));
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      return List.of(
          new Clauses(
              a.getSubject(),
              "relationship",
              ParseTarget.FACTORY.getOWLObjectHasValue(a.getProperty(), a.getObject())));
    } else if (axiom instanceof OWLNaryClassAxiom a && a.getOperandsAsList().size() == 2) {
      List<OWLClassExpression> two = a.getOperandsAsList();
      boolean disjoint = a instanceof OWLDisjointClassesAxiom;
      return Stream.concat(
              form(two.get(0), two.get(1), disjoint).stream(),
              form(two.get(1), two.get(0), disjoint).stream())
          .toList();
    }
    return List.of();
  }

  private static Optional<Clauses> form(
      OWLClassExpression subject, OWLClassExpression other, boolean disjoint) {
    if (other.isOWLClass()) {
      return Optional.of(new Clauses(subject, disjoint ? "disjoint_from" : "equivalent_to", other));
    } else if (!disjoint && other instanceof OWLNaryBooleanClassExpression list) {
      boolean union = list instanceof OWLObjectUnionOf;
      return Optional.of(
              new Clauses(
                  subject, union ? "union_of" : "intersection_of", list.getOperandsAsList()))
          .filter(
              form ->
                  list.operands()
                      .allMatch(union ? OWLClassExpression::isOWLClass : OboStanzas::isLink));
    }
    return Optional.empty();
  }

  private static boolean isLink(OWLClassExpression value) {
    return value.isOWLClass() || value instanceof OWLObjectSomeValuesFrom;
  }
}
