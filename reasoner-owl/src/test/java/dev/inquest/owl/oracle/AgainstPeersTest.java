package dev.inquest.owl.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/**
 * Inquest beside Openllet, JFact and plain HermiT, on the consistency of random ontologies. No vote
 * counts: an oracle settles each disagreement. The peers' errors are printed, the first ones
 * shrunk.
 */
@Tag("slow")
class AgainstPeersTest {
  private static final int SEEDS = Integer.getInteger("seeds", 5000);
  private static final long FIRST = Long.getLong("firstSeed", 0);
  private static final int SHOWN = Integer.getInteger("shown", 1);
  private static final int PATIENCE_MILLIS = 400;
  private static final Map<String, String> PEERS =
      new TreeMap<>(
          Map.of(
              "HermiT", "org.semanticweb.HermiT.ReasonerFactory",
              "JFact", "uk.ac.manchester.cs.jfact.JFactFactory",
              "Openllet", "openllet.owlapi.OpenlletReasonerFactory"));

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  @Test
  void everyDisagreementIsSettledForInquest() throws Exception {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("target", "peers"))) {
      for (Path jar : files.sorted().toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), getClass().getClassLoader())) {
      Map<String, OWLReasonerFactory> peers = new TreeMap<>();
      for (String name : PEERS.keySet()) {
        peers.put(
            name,
            loader
                .loadClass(PEERS.get(name))
                .asSubclass(OWLReasonerFactory.class)
                .getConstructor()
                .newInstance());
      }
      for (long seed = FIRST; seed < FIRST + SEEDS; seed++) {
        compare(List.of(Family.values()).get((int) (seed % Family.values().length)), seed, peers);
      }
    }
    tally.forEach((outcome, count) -> System.out.println(outcome + ": " + count));
    assertThat(failures).isEmpty();
    assertThat(tally.getOrDefault("Inquest undecided", 0)).isLessThanOrEqualTo(SEEDS / 200);
    PEERS
        .keySet()
        .forEach(
            name ->
                assertThat(tally.getOrDefault(name + " answered", 0))
                    .as(name)
                    .isGreaterThan(SEEDS / 2));
  }

  private void compare(Family family, long seed, Map<String, OWLReasonerFactory> peers) {
    Family.Sample sample = question(family.sample(seed), seed / Family.values().length);
    Optional<Boolean> truth = truth(family, sample);
    Optional<Boolean> ours = new Trial(sample, family.oracle, new HashMap<>()).inconsistent();
    if (ours.isEmpty()) {
      count("Inquest undecided");
    } else if (contradict(ours, truth)) {
      failures.add(
          "Inquest is wrong on seed "
              + seed
              + ":\n"
              + Trial.shrink(
                  sample,
                  s ->
                      contradict(
                          new Trial(s, family.oracle, new HashMap<>()).inconsistent(),
                          truth(family, s))));
    }
    peers.forEach(
        (name, peer) -> {
          Optional<Boolean> theirs = inconsistent(peer, sample);
          count(name + (theirs.isPresent() ? " answered" : " gave no answer"));
          if (contradict(theirs, truth)) {
            String error =
                name
                    + (truth.orElseThrow() ? " misses a fault in " : " invents a fault in ")
                    + family;
            if (count(error) <= SHOWN) {
              System.out.println(
                  error
                      + ", seed "
                      + seed
                      + ":\n"
                      + Trial.shrink(
                          sample,
                          s ->
                              truth(family, s).equals(truth)
                                  && inconsistent(peer, s).equals(theirs)));
            }
          } else if (truth.isEmpty()
              && contradict(theirs, ours)
              && inconsistent(peer, speltOut(sample)).equals(ours)) {
            count(name + " agrees once plain consequences are spelt out");
          } else if (truth.isEmpty() && contradict(theirs, ours)) {
            Family.Sample part =
                Trial.shrink(
                    sample,
                    s ->
                        contradict(
                            inconsistent(peer, s),
                            new Trial(s, family.oracle, new HashMap<>()).inconsistent()));
            failures.add(
                "Unsettled on seed %d: inconsistent is %s to %s, not to Inquest. Shrunk:%n%s"
                    .formatted(seed, theirs.orElseThrow(), name, part));
          }
        });
  }

  /**
   * Returns an equivalent sample: asymmetric properties are irreflexive too, and a demand of more
   * values than a list of individuals has is owl:Nothing.
   */
  private static Family.Sample speltOut(Family.Sample sample) {
    Stream<Term> irreflexive =
        sample.axioms().stream()
            .filter(axiom -> axiom.is("AsymmetricObjectProperty"))
            .map(axiom -> new Term("IrreflexiveObjectProperty", axiom.args()));
    return new Family.Sample(
        sample.background(),
        Stream.concat(sample.axioms().stream().map(AgainstPeersTest::counted), irreflexive)
            .toList(),
        sample.goals());
  }

  private static Term counted(Term term) {
    boolean impossible =
        (term.is("ObjectMinCardinality") || term.is("ObjectExactCardinality"))
            && term.last().is("ObjectOneOf")
            && Integer.parseInt(term.arg(0).head())
                > term.last().args().stream().distinct().count();
    return impossible
        ? Term.of("owl:Nothing")
        : new Term(term.head(), term.args().stream().map(AgainstPeersTest::counted).toList());
  }

  /** Turns an entailment or the satisfiability of a class into a question of consistency. */
  private static Family.Sample question(Family.Sample sample, long turn) {
    String more =
        turn % 3 == 0 || sample.goals().isEmpty()
            ? "ClassAssertion(:A _:x)"
            : Oracle.denial(sample.goals().get(turn % 3 == 1 ? 0 : sample.goals().size() - 1));
    // OWL 2 DL has no unnamed individuals in negative assertions. The oracles read the same text.
    List<Term> assertions =
        Term.all(
            more.contains("Negative")
                ? more.replace("_:x", ":a").replace("_:y", ":b").replace("_:z", ":c")
                : more);
    return new Family.Sample(
        sample.background(),
        Stream.concat(sample.axioms().stream(), assertions.stream()).toList(),
        List.of());
  }

  private static Optional<Boolean> truth(Family family, Family.Sample sample) {
    List<Term> axioms = sample.withBackground(sample.axioms());
    return family.oracle.inconsistent(axioms);
  }

  private static boolean contradict(Optional<Boolean> one, Optional<Boolean> other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }

  private int count(String outcome) {
    return tally.merge(outcome, 1, Integer::sum);
  }

  private static Optional<Boolean> inconsistent(OWLReasonerFactory peer, Family.Sample sample) {
    List<OWLAxiom> axioms =
        sample.withBackground(sample.axioms()).stream().map(Trial::axiom).toList();
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              OWLReasoner reasoner =
                  peer.createReasoner(
                      OWLManager.createOWLOntologyManager().createOntology(axioms),
                      new SimpleConfiguration(PATIENCE_MILLIS));
              try {
                return !reasoner.isConsistent();
              } finally {
                reasoner.dispose();
              }
            });
    // Not every peer heeds its time-out.
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get(2L * PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (ExecutionException | java.util.concurrent.TimeoutException e) {
      task.cancel(true);
      return Optional.empty();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
