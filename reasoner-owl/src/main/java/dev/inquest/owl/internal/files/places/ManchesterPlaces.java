package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import dev.inquest.text.LineIndex;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OntologyConfigurator;
import org.semanticweb.owlapi.model.PrefixManager;
import org.semanticweb.owlapi.util.OntologyAxiomPair;
import org.semanticweb.owlapi.vocab.Namespaces;

/** Manchester syntax. Each item of each section is parsed again by itself, in its frame. */
public final class ManchesterPlaces implements AxiomPlaces {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\r"
              + "\\n"
              + "]*+|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^[^\\s,\\])}]++|@[\\w-]++)?|<[^<>\\s]*+>|'[^'\\r"
              + "\\n"
              + "]*+'|[^\\s,()\\[\\]{}\"]++|\\S",
          Pattern.DOTALL);
  private static final Pattern FRAME =
      Pattern.compile("(Class|(Object|Data|Annotation)Property|Individual|Datatype):");
  private static final Pattern WHOLE_FRAME =
      Pattern.compile(
          "((Equivalent|Disjoint)(Classes|Properties)|SameIndividual|DifferentIndividuals|Rule):");
  private static final Pattern SECTION =
      Pattern.compile(
          "(Annotations|Sub(Class|Property)Of|EquivalentTo|DisjointWith|Domain|Range|Characteristics|InverseOf|Types|Facts|SameAs|DifferentFrom|DisjointUnionOf|HasKey|SubPropertyChain):");

  /**
   * One item of a section.
   *
   * @param frame the head of its frame; empty in a frame that is about no one entity
   * @param body the offset after its annotations
   */
  record Item(RemovableSpan span, String frame, MatchResult keyword, boolean inList, int body) {}

  private final ParsedText file;
  private final List<MatchResult> tokens;
  private final List<RemovableSpan> sections = new ArrayList<>();
  private final Map<OWLAxiom, List<Item>> items = new HashMap<>();
  private final Map<OWLAxiom, Integer> lines = new HashMap<>();
  private final LineIndex counter;
  private final ManchesterOWLSyntaxParserImpl parser =
      new ManchesterOWLSyntaxParserImpl(
          new OntologyConfigurator().withRemapAllAnonymousIndividualsIds(false),
          ParseTarget.FACTORY);
  private int at;

  public ManchesterPlaces(ParsedText file) {
    this.file = file;
    counter = new LineIndex(file.text());
    tokens =
        TOKEN
            .matcher(file.text())
            .results()
            .filter(t -> file.text().charAt(t.start()) != '#')
            .toList();
    Sentences.prefixes(file.format()).forEach(parser.getPrefixManager()::setPrefix);
    parser.setDefaultOntology(file.ontology());
    parser.setOWLEntityChecker(new Entities());
    String frame = "";
    while (at < tokens.size()) {
      int start = tokens.get(at).start();
      if (sees(WHOLE_FRAME)) {
        section("", false);
      } else if (sees(SECTION)) {
        section(frame, !token().matches("DisjointUnionOf:|HasKey:|SubPropertyChain:"));
      } else if (sees(FRAME)) {
        at++;
        frame = file.text().substring(start, item(false).end());
      } else {
        at++;
      }
    }
  }

  /**
   * Returns a text with each built-in as a full IRI. The library writes {@code swrlb:add}, but
   * cannot read it, and would take a bare {@code contains} for a property of that name.
   */
  public static String withBuiltInIris(String text) {
    return !text.contains("swrlb:")
        ? text
        : TOKEN
            .matcher(text)
            .replaceAll(
                token ->
                    token.group().matches("swrlb:\\w+")
                        ? "<" + Namespaces.SWRLB + token.group().replace("swrlb:", "") + ">"
                        : "$0");
  }

  private void section(String frame, boolean isList) {
    MatchResult keyword = tokens.get(at++);
    List<RemovableSpan> parts = new ArrayList<>();
    do {
      int start = at < tokens.size() ? tokens.get(at).start() : file.text().length();
      skipAnnotations();
      int body = at < tokens.size() ? tokens.get(at).start() : file.text().length();
      RemovableSpan item = new RemovableSpan(start, item(isList).end());
      parts.add(item);
      // Of the annotations, only a link to a name can become a sentence, by a macro.
      if (item.end() > start
          && !(keyword.group().equals("Annotations:")
              && (frame.isEmpty() || tokens.get(at - 1).group().startsWith("\"")))) {
        note(
            frame + " " + keyword.group() + " " + file.text().substring(start, item.end()),
            new Item(item, frame, keyword, isList, body));
      }
    } while (take(","));
    sections.add(new RemovableSpan(keyword.start(), parts.get(parts.size() - 1).end(), parts));
  }

  private void skipAnnotations() {
    if (take("Annotations:")) {
      do {
        skipAnnotations();
        at = Math.min(tokens.size(), at + 2);
      } while (take(","));
    }
  }

  private RemovableSpan item(boolean endsAtComma) {
    int start = tokens.get(at - 1).end();
    int depth = 0;
    while (at < tokens.size()
        && !(token().endsWith(":") && (sees(FRAME) || sees(WHOLE_FRAME) || sees(SECTION)))
        && !(endsAtComma && depth == 0 && token().equals(","))) {
      depth += "([{".contains(token()) ? 1 : ")]}".contains(token()) ? -1 : 0;
      at++;
    }
    return new RemovableSpan(start, tokens.get(at - 1).end());
  }

  private void note(String frame, Item item) {
    try {
      parser.setStringToParse(withBuiltInIris(frame));
      for (OWLAxiom annotated :
          frame.startsWith(" ")
              ? parseWhole()
              : parser.parseFrames().stream().map(OntologyAxiomPair::getAxiom).toList()) {
        OWLAxiom axiom = annotated.getAxiomWithoutAnnotations();
        items.computeIfAbsent(axiom, a -> new ArrayList<>(1)).add(item);
        lines.putIfAbsent(axiom, counter.at(item.span().start()));
      }
    } catch (RuntimeException e) {
      // Its axiom has no line, and a repair of it writes the file anew.
    }
  }

  /** The parser takes a frame that is about no one entity only as part of an ontology. */
  private List<OWLAxiom> parseWhole() {
    ParseTarget target = new ParseTarget();
    parser.parseOntology(target);
    return target.inOrder();
  }

  private String token() {
    return at < tokens.size() ? tokens.get(at).group() : "";
  }

  private boolean sees(Pattern keyword) {
    return keyword.matcher(token()).matches();
  }

  private boolean take(String word) {
    boolean there = token().equals(word);
    at += there ? 1 : 0;
    return there;
  }

  @Override
  public int line(int position, OWLAxiom axiom) {
    return lines.getOrDefault(axiom.<OWLAxiom>getAxiomWithoutAnnotations(), 0);
  }

  @Override
  public void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits) {
    new ManchesterEditor(file, this, edits).replace(axioms);
  }

  List<Item> items(OWLAxiom axiom) {
    return items.getOrDefault(axiom, List.of());
  }

  void cut(Set<RemovableSpan> removed, TextEdits edits) {
    sections.forEach(section -> section.prune(file.text(), removed, edits));
  }

  boolean isSameFrame(Item one, Item other) {
    return subject(one).equals(subject(other));
  }

  /** Returns the head of an item's frame, with a full IRI for its name. */
  private String subject(Item item) {
    String[] words = item.frame().split("\\s+", 2);
    OWLClass named = words.length < 2 ? null : new Entities().named(EntityType.CLASS, words[1]);
    return named == null ? item.frame() : words[0] + named;
  }

  int endOfFrame(Item item) {
    int end = item.span().end();
    for (MatchResult token : tokens) {
      if (token.start() >= end) {
        if (FRAME.matcher(token.group()).matches()
            || WHOLE_FRAME.matcher(token.group()).matches()) {
          break;
        }
        end = token.end();
      }
    }
    return end;
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    edits.insertLines(file.text().length(), "\n" + AxiomSnippets.plain(file, axioms));
  }

  /** The entities of the file, by the names that it gives them. */
  private final class Entities implements OWLEntityChecker {
    private <E extends OWLEntity> @Nullable E named(EntityType<E> type, String name) {
      PrefixManager prefixes = parser.getPrefixManager();
      String prefixed = name.contains(":") ? name : ":" + name;
      if (!(name.startsWith("<") && name.endsWith(">"))
          && !prefixes.containsPrefixMapping(prefixed.substring(0, prefixed.indexOf(':') + 1))) {
        return null;
      }
      return ParseTarget.FACTORY.getOWLEntity(
          type, prefixes.getIRI(name.startsWith("<") ? name : prefixed));
    }

    private <E extends OWLEntity> @Nullable E find(EntityType<E> type, String name) {
      E entity = named(type, name);
      return entity != null
              && (entity.isBuiltIn() || file.ontology().containsEntityInSignature(entity))
          ? entity
          : null;
    }

    @Override
    public @Nullable OWLClass getOWLClass(String name) {
      return find(EntityType.CLASS, name);
    }

    @Override
    public @Nullable OWLObjectProperty getOWLObjectProperty(String name) {
      return find(EntityType.OBJECT_PROPERTY, name);
    }

    @Override
    public @Nullable OWLDataProperty getOWLDataProperty(String name) {
      return find(EntityType.DATA_PROPERTY, name);
    }

    @Override
    public @Nullable OWLNamedIndividual getOWLIndividual(String name) {
      return find(EntityType.NAMED_INDIVIDUAL, name);
    }

    @Override
    public @Nullable OWLDatatype getOWLDatatype(String name) {
      return find(EntityType.DATATYPE, name);
    }

    @Override
    public @Nullable OWLAnnotationProperty getOWLAnnotationProperty(String name) {
      return find(EntityType.ANNOTATION_PROPERTY, name);
    }
  }
}
