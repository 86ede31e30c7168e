package dev.inquest.owl.oracle;

import static org.semanticweb.owlapi.model.AxiomType.DATATYPE_DEFINITION;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.OwlProblems;
import dev.inquest.owl.internal.reasoning.provider.AsIfLarge;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Puts the questions about one sample to one of Inquest's reasoners, and judges the answers. */
final class Trial {
  private static final Plugins PLUGINS = Plugins.installed().with(new AsIfLarge(false));
  private static final OWLOntologyManager MANAGER = OWLManager.createOWLOntologyManager();

  static {
    // One label must be one unnamed individual, in whichever axiom it is read.
    MANAGER.getOntologyConfigurator().withRemapAllAnonymousIndividualsIds(false);
  }

  /** The parser is slow to start, and most axioms come up again. */
  private static final Map<Term, OWLAxiom> PARSED = new HashMap<>();

  /** How often each outcome came up. */
  final Map<String, Integer> tally;

  final List<String> errors = new ArrayList<>();
  final List<String> undecided = new ArrayList<>();
  private final Family.Sample sample;
  private final Oracle oracle;
  private final SentenceTable<OWLAxiom> table;
  private final Map<Integer, Term> terms = new HashMap<>();

  Trial(Family.Sample sample, Oracle oracle, Map<String, Integer> tally) {
    this.sample = sample;
    this.oracle = oracle;
    this.tally = tally;
    Map<OWLAxiom, Term> parsed = new LinkedHashMap<>();
    sample.withBackground(sample.axioms()).forEach(term -> parsed.putIfAbsent(axiom(term), term));
    // Declarations are no sentences: they reach Inquest only through the ontology, as a user's do.
    OWLOntology ontology = emptyOntology();
    ontology.addAxioms(parsed.keySet().stream().filter(a -> !a.isOfType(DATATYPE_DEFINITION)));
    Dpi.Builder<OWLAxiom> builder = OwlProblems.of(ontology).toBuilder();
    MANAGER.removeOntology(ontology);
    parsed.keySet().stream()
        .filter(a -> a.isOfType(DATATYPE_DEFINITION))
        .forEach(a -> builder.trust(Sentence.of(parsed.get(a).arg(0).head(), a)));
    table = new SentenceTable<>(builder.build());
    parsed.keySet().removeIf(a -> !a.isLogicalAxiom() || a.isOfType(DATATYPE_DEFINITION));
    parsed.forEach((axiom, term) -> terms.put(table.number(axiom), term));
  }

  static OWLAxiom axiom(Term term) {
    if (PARSED.size() > 20_000) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(term, Trial::parse);
  }

  private static OWLAxiom parse(Term term) {
    OWLOntology ontology = emptyOntology();
    String text =
        "Prefix(:=<urn:t:>) Prefix(swrlb:=<http://www.w3.org/2003/11/swrlb#>) Ontology(%s)"
            .formatted(term);
    new OWLFunctionalSyntaxOWLParser()
        .parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
    OWLAxiom axiom = ontology.axioms().findFirst().orElseThrow();
    MANAGER.removeOntology(ontology);
    return axiom;
  }

  private static OWLOntology emptyOntology() {
    try {
      return MANAGER.createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings("unchecked") // The reasoners of OWL take its axioms.
  private Reasoner<OWLAxiom> open(String name) {
    ReasonerProvider<OWLAxiom> provider = PLUGINS.named(ReasonerProvider.class, name);
    return provider.open(table, Cancellation.after(Duration.ofSeconds(10)));
  }

  /** Returns Inquest's word on whether the whole sample is inconsistent, if it has one. */
  Optional<Boolean> inconsistent() {
    try (Reasoner<OWLAxiom> reasoner = open("auto")) {
      boolean yes = reasoner.inconsistent(IndexSet.range(0, table.size())).isYes();
      return yes || reasoner.omissions().isEmpty() ? Optional.of(yes) : Optional.empty();
    } catch (UndecidedException e) {
      return Optional.empty();
    }
  }

  Trial run(String reasonerName, long seed) {
    IndexSet all = IndexSet.range(0, table.size());
    SplittableRandom random = new SplittableRandom(seed);
    IndexSet part = all.filter(i -> random.nextInt(4) > 0).union(table.background());
    try (Reasoner<OWLAxiom> reasoner = open(reasonerName)) {
      // A subset first or last, as the reasoner remembers what it has found.
      for (IndexSet set : seed % 2 == 0 ? List.of(all, part) : List.of(part, all)) {
        judge(reasoner, "inconsistent", set, reasoner::inconsistent, oracle::inconsistent);
        judge(reasoner, "incoherent", set, reasoner::violates, oracle::incoherent);
      }
      ask("checks", () -> judgeChecks(reasoner, all));
      for (Term goal : sample.goals()) {
        int number = table.number(axiom(goal));
        terms.putIfAbsent(number, goal);
        IndexSet set = oracle.inconsistent(terms(all)).orElse(false) ? part : all;
        judge(
            reasoner,
            "entails " + goal,
            set,
            s -> reasoner.entails(s, number),
            axioms -> oracle.entails(axioms, goal));
      }
    }
    return this;
  }

  private List<Term> terms(IndexSet set) {
    return sample.withBackground(
        set.stream().filter(terms::containsKey).mapToObj(terms::get).toList());
  }

  private void ask(String question, Runnable work) {
    count("questions");
    try {
      work.run();
    } catch (UndecidedException e) {
      leaveUndecided(question + ": " + e.getMessage());
    } catch (RuntimeException e) {
      errors.add(
          question + " threw " + e + " at " + Arrays.stream(e.getStackTrace()).limit(3).toList());
    }
  }

  private void leaveUndecided(String reason) {
    count("undecided");
    undecided.add(reason);
  }

  private void judge(
      Reasoner<OWLAxiom> reasoner,
      String question,
      IndexSet set,
      Function<IndexSet, Verdict> answer,
      Function<List<Term>, Optional<Boolean>> truth) {
    ask(
        question,
        () -> {
          Verdict verdict = answer.apply(set);
          if (!verdict.isYes() && !reasoner.omissions().isEmpty()) {
            leaveUndecided(question + ": " + reasoner.omissions());
            return;
          }
          IndexSet claimed =
              verdict instanceof Verdict.Yes yes ? yes.core() : ((Verdict.No) verdict).grown();
          if (!(verdict.isYes() ? set.containsAll(claimed) : claimed.containsAll(set))) {
            errors.add(question + ": " + verdict + " does not fit " + set);
          }
          // By monotonicity, a right core or grown set makes the verdict right too.
          Optional<Boolean> right = truth.apply(terms(claimed)).or(() -> truth.apply(terms(set)));
          count(right.map(yes -> yes ? "yes" : "no").orElse("beyond the oracle"));
          if (right.isPresent() && right.get() != verdict.isYes()) {
            errors.add(
                question
                    + ": wrongly "
                    + verdict.isYes()
                    + " of "
                    + (claimed.size() == terms.size() ? "all" : terms(claimed)));
          }
        });
  }

  private void judgeChecks(Reasoner<OWLAxiom> reasoner, IndexSet all) {
    List<Term> axioms = terms(all);
    if (oracle.inconsistent(axioms).orElse(true)) {
      return;
    }
    List<String> listed =
        reasoner.checks(all).stream().map(c -> ":" + c.symptom().subject()).toList();
    for (String name : listed.contains(":") ? List.<String>of() : Oracle.subjects(axioms)) {
      boolean said = listed.contains(name);
      if (oracle.unsatisfiable(axioms, name).orElse(said) != said
          && (said || reasoner.omissions().isEmpty())) {
        errors.add("unsatisfiable " + name + ": wrongly " + said);
      }
    }
  }

  private void count(String outcome) {
    tally.merge(outcome, 1, Integer::sum);
  }

  /** Drops axioms and goals for as long as the sample still shows the failure. */
  static Family.Sample shrink(Family.Sample sample, Predicate<Family.Sample> fails) {
    for (Term term : Stream.concat(sample.goals().stream(), sample.axioms().stream()).toList()) {
      Family.Sample smaller =
          new Family.Sample(
              sample.background(),
              sample.axioms().stream().filter(a -> !a.equals(term)).toList(),
              sample.goals().stream().filter(g -> !g.equals(term)).toList());
      if (!smaller.axioms().isEmpty() && fails.test(smaller)) {
        return shrink(smaller, fails);
      }
    }
    return sample;
  }
}
