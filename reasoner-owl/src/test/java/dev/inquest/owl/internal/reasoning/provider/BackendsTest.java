package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.OwlReasoners;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import dev.inquest.owl.internal.reasoning.elk.ElkProver;
import dev.inquest.owl.internal.reasoning.entailment.OwlConsequences;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** ELK, the choice between reasoners, crowds and factories must all answer as plain HermiT does. */
class BackendsTest {
  private static final String OUTSIDE_EL =
      """
      SubClassOf(:Pump ObjectAllValuesFrom(:hasPart :Metal))
      SubClassOf(:Pump ObjectSomeValuesFrom(:hasPart :Seal))
      SubClassOf(:Seal ObjectComplementOf(:Metal))
      """;

  private final PlainHermit plain = new PlainHermit();

  /** Takes every way that is meant for large ontologies. */
  private static Reasoner<OWLAxiom> asIfLarge(SentenceTable<OWLAxiom> table) {
    return new AsIfLarge(false).open(table, Cancellation.NEVER);
  }

  private static Reasoner<OWLAxiom> byFactory(SentenceTable<OWLAxiom> table) {
    return OwlReasoners.of("mine", new ReasonerFactory()).open(table, Cancellation.NEVER);
  }

  @Property(tries = 60, seed = "1")
  void theWaysForLargeOntologiesAreRightInAndNearEl(@ForAll long seed) {
    compare(new RandomEl(seed).axioms(18, seed % 2 == 0), 14, seed, BackendsTest::asIfLarge);
  }

  @Property(tries = 25, seed = "2")
  void theWaysForLargeOntologiesAreRightOnAnyAxioms(@ForAll long seed) {
    compare(new RandomAxioms(seed).axioms(14), 14, seed, BackendsTest::asIfLarge);
  }

  @Property(tries = 12, seed = "3")
  void aFactoryIsRight(@ForAll long seed) {
    compare(new RandomEl(seed).axioms(14, true), 10, seed, BackendsTest::byFactory);
  }

  private void compare(
      List<OWLAxiom> axioms,
      int known,
      long seed,
      Function<SentenceTable<OWLAxiom>, Reasoner<OWLAxiom>> open) {
    RandomAxioms random = new RandomAxioms(seed);
    int split = Math.min(known, axioms.size());
    SentenceTable<OWLAxiom> table = Problems.table(axioms.subList(0, split), "coherency");
    IndexSet input = Problems.all(table);
    try (Reasoner<OWLAxiom> reasoner = open.apply(table);
        Reasoner<OWLAxiom> hermit = Problems.open(table)) {
      IndexSet goals =
          IndexSet.of(axioms.subList(split, axioms.size()).stream().mapToInt(table::number));
      for (int call = 0; call < 6; call++) {
        IndexSet set = call == 0 ? input : random.subset(call < 4 ? input : input.union(goals));
        Verdict verdict = reasoner.violates(set);
        IndexSet claimed =
            verdict instanceof Verdict.Yes yes ? yes.core() : ((Verdict.No) verdict).grown();
        assertThat(verdict.isYes() ? set.containsAll(claimed) : claimed.containsAll(set)).isTrue();
        assertThat(plain.violates(table.get(claimed), true))
            .as("%s", table.get(claimed))
            .isEqualTo(verdict.isYes());
        assertThat(subjects(reasoner, set)).isEqualTo(subjects(hermit, set));
        assertThat(reasoner.entailed(set, goals)).isEqualTo(hermit.entailed(set, goals));
        if (!verdict.isYes() && call == 3) {
          IndexSet before = random.subset(set);
          EntailmentFilter filter =
              new EntailmentFilter(Set.copyOf(OwlConsequences.TYPES), Set.of());
          assertThat(reasoner.consequences(before, set.minus(before), filter))
              .as("%s", table.get(set))
              .isEqualTo(hermit.consequences(before, set.minus(before), filter));
        }
      }
    }
  }

  private static List<String> subjects(Reasoner<OWLAxiom> reasoner, IndexSet axioms) {
    return reasoner.checks(axioms).stream().map(c -> c.symptom().subject()).sorted().toList();
  }

  @Test
  void elkNamesWhatItWouldSkip() {
    SentenceTable<OWLAxiom> table = Problems.table(OUTSIDE_EL);
    try (Reasoner<OWLAxiom> elk = new ElkProvider().open(table, Cancellation.NEVER)) {
      assertThat(elk.violates(Problems.all(table)).isYes()).isFalse();
      assertThat(elk.omissions())
          .singleElement()
          .asString()
          .contains("ObjectAllValuesFrom", "auto", "ax0");
      assertThat(elk.violates(IndexSet.of(1, 2)).isYes()).isFalse();
    }
  }

  @Test
  void twoLanguagesAreNoInconsistency() {
    SentenceTable<OWLAxiom> table =
        Problems.table(
            """
            DataPropertyRange(:name rdf:PlainLiteral)
            DataPropertyAssertion(:name :p1 "pompe"@fr)
            DataPropertyAssertion(:name :p1 "pump"@en)
            """);
    try (Reasoner<OWLAxiom> elk = new ElkProvider().open(table, Cancellation.NEVER);
        Reasoner<OWLAxiom> auto = asIfLarge(table)) {
      assertThat(elk.violates(Problems.all(table)).isYes()).isFalse();
      assertThat(elk.omissions()).isNotEmpty();
      assertThat(auto.violates(Problems.all(table)).isYes()).isFalse();
    }
  }

  @Test
  void saysWhoDecided() {
    SentenceTable<OWLAxiom> table =
        Problems.table(OUTSIDE_EL.lines().skip(1).collect(Collectors.joining("\n")));
    try (Reasoner<OWLAxiom> small = new AutoProvider().open(table, Cancellation.NEVER);
        Reasoner<OWLAxiom> large = asIfLarge(table)) {
      small.violates(Problems.all(table));
      large.violates(Problems.all(table));
      assertThat(small.decidedBy()).contains("hermit");
      assertThat(large.decidedBy()).contains("el");
    }
  }

  @Test
  void elkCanBeStoppedAnywhereAndLeavesNoWorker() {
    List<OWLAxiom> axioms = new ArrayList<>();
    for (int i = 1; i < 600; i++) {
      axioms.add(
          Problems.F.getOWLSubClassOfAxiom(
              Problems.F.getOWLClass("urn:t:C" + i), Problems.F.getOWLClass("urn:t:C" + i / 2)));
    }
    axioms.addAll(Problems.axioms("SubClassOf(:C599 ObjectComplementOf(:C0))"));
    List<ElementProbe> last = List.of(ElementProbe.of(Problems.F.getOWLClass("urn:t:C599")));
    int stops = 0;
    for (int polls = 1; polls < 2000; polls += 1 + polls / 4) {
      AtomicInteger left = new AtomicInteger(polls);
      try {
        Prover prover = new ElkProver(axioms, () -> left.decrementAndGet() < 0);
        assertThat(prover.satisfiable(last)).isFalse();
      } catch (CancelledException stopped) {
        stops++;
      }
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("inquest-elk"));
    }
    assertThat(stops).isGreaterThan(5);
  }

  @Test
  void aFactoryIsHeldToItsAxioms() {
    SentenceTable<OWLAxiom> table = Problems.table(OUTSIDE_EL);
    try (Reasoner<OWLAxiom> reasoner =
        OwlReasoners.of("mine", new ReasonerFactory(), ElProfile::admits)
            .open(table, Cancellation.NEVER)) {
      assertThat(reasoner.violates(Problems.all(table)).isYes()).isFalse();
      assertThat(reasoner.omissions())
          .singleElement()
          .asString()
          .contains("mine cannot take", "ObjectAllValuesFrom");
    }
  }

  @Test
  void aListedFactoryBecomesAReasoner(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(OWLReasonerFactory.class.getName()), Mine.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(Plugins.from(loader).all(ReasonerProvider.class).stream().map(p -> p.name()))
          .containsExactly("auto", "elk", "hermit", "my-reasoner");
    }
  }

  @Test
  void aStaleServiceFileOnlyWarns(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(OWLReasonerFactory.class.getName()),
        "gone.Factory\n" + getClass().getName() + "\n" + Mine.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Plugins plugins = Plugins.from(loader);
      assertThat(plugins.all(ReasonerProvider.class).stream().map(p -> p.name()))
          .contains("auto", "my-reasoner");
      assertThat(plugins.warnings())
          .hasSize(2)
          .anyMatch(warning -> warning.contains("gone.Factory"));
      assertThat(plugins.named(ReasonerProvider.class, Mine.class.getName()).description())
          .contains(Mine.class.getName());
      assertThatThrownBy(() -> plugins.named(ReasonerProvider.class, "java.lang.String"))
          .hasMessageContaining("cannot be used as a reasoner");
    }
  }

  /** A plug-in's factory. */
  public static final class Mine extends ReasonerFactory {
    @Override
    public String getReasonerName() {
      return "My Reasoner";
    }
  }
}
