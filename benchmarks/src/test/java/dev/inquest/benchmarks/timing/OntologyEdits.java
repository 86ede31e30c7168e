package dev.inquest.benchmarks.timing;

import dev.inquest.benchmarks.corpus.Corpus;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.diagnosis.Diagnoser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Mistakes that people make in axioms, as edits of their text in functional syntax. */
public final class OntologyEdits {
  private static final String NAME = "<[^>]*>";
  private static final Pattern NAMES = Pattern.compile(NAME);

  private final Syntax<OWLAxiom> syntax;

  /** The names of each kind, in the order of an editor's list for completion. */
  private final Map<String, List<String>> lists = new HashMap<>();

  private final Map<String, Set<String>> parents = new TreeMap<>();
  private final Map<String, Set<String>> children = new TreeMap<>();

  private OntologyEdits(Dpi<OWLAxiom> dpi) {
    syntax = dpi.syntax();
    Map<EntityType<?>, List<String>> kinds = new HashMap<>();
    dpi.knowledge().stream()
        .flatMap(s -> s.formula().signature())
        .filter(entity -> !entity.isBuiltIn())
        .distinct()
        .sorted()
        .forEach(
            entity -> {
              List<String> list =
                  kinds.computeIfAbsent(entity.getEntityType(), k -> new ArrayList<>());
              list.add(entity.getIRI().toQuotedString());
              lists.put(entity.getIRI().toQuotedString(), list);
            });
    Pattern link = Pattern.compile("Sub\\w+Of\\((" + NAME + ") (" + NAME + ")\\)");
    for (Sentence<OWLAxiom> sentence : dpi.knowledge()) {
      Matcher match = link.matcher(text(sentence.formula()));
      if (match.matches()) {
        parents.computeIfAbsent(match.group(1), k -> new TreeSet<>()).add(match.group(2));
        children.computeIfAbsent(match.group(2), k -> new TreeSet<>()).add(match.group(1));
      }
    }
  }

  /** Takes a file, a seed and the cases for each kind. A faulty ontology is repaired first. */
  @SuppressWarnings("unchecked")
  public static void main(String[] args) {
    Dpi<OWLAxiom> read = (Dpi<OWLAxiom>) Corpus.loader().load(Path.of(args[0])).dpi();
    Set<Sentence<OWLAxiom>> wrong = new HashSet<>();
    try (Diagnoser<OWLAxiom> diagnoser = Diagnoser.open(read)) {
      diagnoser.diagnoses(1).items().forEach(d -> wrong.addAll(read.suspects(d.sentences())));
    }
    Dpi<OWLAxiom> sound = read.toBuilder().retain(s -> !wrong.contains(s)).build();
    System.out.println(
        FixTrials.run(
            sound,
            new OntologyEdits(sound).all(),
            Long.parseLong(args[1]),
            Integer.parseInt(args[2])));
  }

  private List<FixTrials.Edit<OWLAxiom>> all() {
    return List.of(
        renaming("sibling", name -> linked(parents, name).flatMap(p -> linked(children, p))),
        renaming("level", name -> Stream.concat(linked(parents, name), linked(children, name))),
        renaming("completion", this::besideInList),
        renaming("any name", name -> lists.get(name).stream()),
        rewriting(
            "equivalence",
            "^Sub(Class)Of",
            "EquivalentClasses",
            "^Sub(\\w+)PropertyOf(?=\\(<)",
            "Equivalent$1Properties"),
        rewriting(
            "direction",
            "^(Sub\\w+Of\\()(N) (N)",
            "$1$3 $2",
            "^(ObjectPropertyAssertion\\(N) (N) (N)",
            "$1 $3 $2"),
        rewriting("quantifier", "SomeValues", "AllValues", "AllValues", "SomeValues"),
        rewriting("and for or", "UnionOf", "IntersectionOf"),
        rewriting(
            "domain",
            "ObjectPropertyDomain",
            "ObjectPropertyRange",
            "ObjectPropertyRange",
            "ObjectPropertyDomain"),
        rewriting("negation", "ObjectComplementOf\\((N|\\w+\\([^()]*\\))\\)", "$1"),
        edit(
            "cardinality",
            (text, random) ->
                Pattern.compile("(Min|Max|Exact)Cardinality\\((\\d+)")
                    .matcher(text)
                    .results()
                    .flatMap(
                        m -> {
                          int n = Integer.parseInt(m.group(2));
                          return Stream.of(
                              put(text, m, 1, m.group(1).equals("Min") ? "Max" : "Min"),
                              put(text, m, 1, "Exact"),
                              put(text, m, 2, String.valueOf(n + 1)),
                              put(text, m, 2, String.valueOf(Math.max(0, n - 1))));
                        })),
        edit(
            "extra member",
            (text, random) ->
                Pattern.compile("(?:DisjointClasses|ObjectIntersectionOf)\\((" + NAME + ")")
                    .matcher(text)
                    .results()
                    .filter(m -> lists.containsKey(m.group(1)))
                    .flatMap(
                        m ->
                            lists.get(m.group(1)).stream()
                                .filter(n -> !text.contains(n))
                                .map(n -> put(text, m, 1, m.group(1) + " " + n)))));
  }

  private static Stream<String> linked(Map<String, Set<String>> links, String name) {
    return links.getOrDefault(name, Set.of()).stream();
  }

  private Stream<String> besideInList(String name) {
    List<String> list = lists.get(name);
    int at = list.indexOf(name);
    return list.subList(Math.max(0, at - 1), Math.min(list.size(), at + 2)).stream();
  }

  private FixTrials.Edit<OWLAxiom> renaming(String kind, Function<String, Stream<String>> others) {
    return edit(
        kind,
        (text, random) ->
            pick(NAMES.matcher(text).results().filter(m -> lists.containsKey(m.group())), random)
                .stream()
                .flatMap(
                    m ->
                        others
                            .apply(m.group())
                            .filter(n -> !text.contains(n))
                            .map(n -> put(text, m, 0, n))));
  }

  /** The rules are patterns, in which N is a name, each followed by its replacement. */
  private FixTrials.Edit<OWLAxiom> rewriting(String kind, String... rules) {
    return edit(
        kind,
        (text, random) ->
            IntStream.range(0, rules.length / 2)
                .mapToObj(
                    i -> text.replaceFirst(rules[2 * i].replace("N", NAME), rules[2 * i + 1])));
  }

  private FixTrials.Edit<OWLAxiom> edit(
      String kind, BiFunction<String, Random, Stream<String>> slips) {
    return new FixTrials.Edit<>(
        kind,
        (axiom, random) -> {
          String text = text(axiom);
          return pick(slips.apply(text, random).filter(slip -> !slip.equals(text)), random)
              .flatMap(this::parsed);
        });
  }

  /** A punned name may have been replaced by one of the wrong kind. */
  private Optional<OWLAxiom> parsed(String text) {
    try {
      return Optional.of(syntax.parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private String text(OWLAxiom axiom) {
    return syntax.renderings(axiom).get("functional");
  }

  private static String put(String text, MatchResult match, int group, String other) {
    return text.substring(0, match.start(group)) + other + text.substring(match.end(group));
  }

  private static <T> Optional<T> pick(Stream<T> choices, Random random) {
    List<T> all = choices.toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
  }
}
