package dev.inquest.owl.oracle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of random ontology, with the oracle that decides it. Its grammar is a resource. */
enum Family {
  HIERARCHIES(Family::chased),
  CHAINS(Family::chased),
  EL(Family::chased),
  RULES(Chase::inconsistent),
  BUILT_INS(Chase::inconsistent),
  UNSTATED_VALUES(Chase::inconsistent),
  DATA(FiniteModels::inconsistentData),
  CLOSED_SROIQ(FiniteModels::inconsistent),
  OPEN_SROIQ(FiniteModels::inconsistent);

  /** The background names individuals and datatypes, and is part of every question. */
  record Sample(List<Term> background, List<Term> axioms, List<Term> goals) {
    List<Term> withBackground(List<Term> some) {
      return Stream.concat(background.stream(), some.stream()).toList();
    }

    @Override
    public String toString() {
      return withBackground(axioms).stream()
          .map(a -> "  " + a + "\n")
          .collect(Collectors.joining("", "Prefix(:=<urn:t:>) Ontology(\n", ")"));
    }
  }

  private static final Pattern SYMBOL = Pattern.compile("<([\\w-]+)>");
  private static final Map<String, List<String>> GRAMMAR = grammar();

  @SuppressWarnings("ImmutableEnumChecker") // The oracles keep no state.
  final Oracle oracle;

  Family(Oracle oracle) {
    this.oracle = oracle;
  }

  private static Optional<Boolean> chased(List<Term> axioms) {
    return Chase.inconsistent(axioms).or(() -> FiniteModels.inconsistent(axioms));
  }

  Sample sample(long seed) {
    SplittableRandom random = new SplittableRandom(seed * 31 + name().hashCode());
    Map<String, String> fixed = new HashMap<>();
    List<Term> background = new ArrayList<>();
    List<Term> axioms = new ArrayList<>();
    for (Term axiom : Term.all(expand("<" + name() + ">", random, fixed))) {
      List<Term> part =
          axiom.is("Declaration") || axiom.is("DatatypeDefinition") ? background : axioms;
      if (!part.contains(axiom) && isProper(axiom)) {
        part.add(axiom);
        if (!GlobalRestrictions.holdFor(axioms)) {
          part.remove(axiom);
        }
      }
    }
    Sample sample = new Sample(background, axioms, List.of());
    List<Term> whole = sample.withBackground(axioms);
    Iterator<Term> candidates =
        Stream.generate(() -> Term.of(expand("<" + name() + "-goal>", random, fixed)))
            .limit(30)
            .filter(goal -> goal.args().size() == 1 || !goal.arg(0).equals(goal.last()))
            .filter(goal -> !axioms.contains(goal))
            .distinct()
            .filter(
                goal ->
                    GlobalRestrictions.holdFor(
                        Stream.concat(axioms.stream(), Stream.of(goal)).toList()))
            .iterator();
    // Few random goals follow, so after the first two some that do are sought out.
    int tries = this == OPEN_SROIQ ? 2 : compareTo(DATA) < 0 ? 30 : 6;
    List<Term> goals = new ArrayList<>();
    for (int i = 0; i < tries && goals.size() < 4 && candidates.hasNext(); i++) {
      Term goal = candidates.next();
      if (i < 2 || oracle.entails(whole, goal).orElse(false)) {
        goals.add(goal);
      }
    }
    return new Sample(background, axioms, goals);
  }

  /** The OWL API reads a list as a set, so a repeated member would change the meaning. */
  private static boolean isProper(Term axiom) {
    return !axiom.head().matches("(Disjoint|Different|Same|Equivalent).*")
        || !axiom.arg(0).equals(axiom.arg(1));
  }

  private static String expand(String text, SplittableRandom random, Map<String, String> fixed) {
    return SYMBOL
        .matcher(text)
        .replaceAll(
            symbol -> {
              String name = symbol.group(1);
              if (name.startsWith("theme-")) {
                String theme = fixed.computeIfAbsent("theme", key -> pick("theme", random));
                // Now and then a value space meets another.
                name =
                    (random.nextInt(10) == 0 ? pick("theme", random) : theme)
                        + name.substring("theme".length());
              }
              return Matcher.quoteReplacement(expand(pick(name, random), random, fixed));
            });
  }

  private static String pick(String symbol, SplittableRandom random) {
    List<String> choices = Objects.requireNonNull(GRAMMAR.get(symbol), symbol);
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map<String, List<String>> grammar() {
    Map<String, List<String>> grammar = new HashMap<>();
    try (InputStream in = Family.class.getResourceAsStream("ontologies.grammar")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" = ", 2))
          .forEach(
              rule ->
                  grammar
                      .computeIfAbsent(rule[0], key -> new ArrayList<>())
                      .addAll(List.of(rule[1].split(" \\| "))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return grammar;
  }
}
