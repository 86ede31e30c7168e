package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.hermit.HermitBackend;
import dev.inquest.owl.internal.reasoning.locality.AxiomSignature;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import uk.ac.manchester.cs.owlapi.modularity.ModuleType;
import uk.ac.manchester.cs.owlapi.modularity.SyntacticLocalityModuleExtractor;

class ModulesTest {
  private static ReasoningContext tools(SentenceTable<OWLAxiom> table) {
    ReasoningContext tools =
        ReasoningContext.of(
            table, new HermitBackend(Cancellation.NEVER, HermitBackend.LARGE), Cancellation.NEVER);
    tools.index().update();
    return tools;
  }

  /** The constructs that are left out are those on which the two differ by design. */
  @Property(tries = 150, seed = "1")
  void agreesWithTheOwlApi(@ForAll long seed) {
    Pattern differs =
        Pattern.compile("HasKey|Rule|Individual|Cardinality|Data|Thing|Nothing|top|Negative");
    List<OWLAxiom> axioms =
        new RandomAxioms(seed)
            .axioms(16).stream().filter(a -> !differs.matcher(a.toString()).find()).toList();
    SentenceTable<OWLAxiom> table = Problems.table(axioms, "coherency");
    ReasoningContext tools = tools(table);
    IndexSet all = Problems.all(table);
    SyntacticLocalityModuleExtractor theirs =
        new SyntacticLocalityModuleExtractor(
            OWLManager.createOWLOntologyManager(), axioms.stream(), ModuleType.STAR);
    for (int symbol : tools.index().signature(all).toArray()) {
      OWLEntity entity = tools.index().entity(symbol);
      assertThat(table.get(tools.modules().star(all, symbol)))
          .as("%s in %s", entity, axioms)
          .containsExactlyInAnyOrderElementsOf(
              theirs.extract(Set.of(entity)).stream().filter(OWLAxiom::isLogicalAxiom).toList());
    }
  }

  @Property(tries = 200, seed = "2")
  void findsTheSignatureOfEveryAxiom(@ForAll long seed) {
    OWLAxiom axiom = new RandomAxioms(seed).axiom();
    assertThat(new AxiomSignature(axiom).entities)
        .containsExactlyInAnyOrderElementsOf(
            axiom.signature().filter(e -> !e.isBuiltIn() && !e.isOWLDatatype()).toList());
  }

  @Property(tries = 200, seed = "3")
  void onlyTheBorderEnlargesAModule(@ForAll long seed) {
    RandomAxioms random = new RandomAxioms(seed);
    SentenceTable<OWLAxiom> table = Problems.table(random.axioms(14), "coherency");
    Modules modules = tools(table).modules();
    IndexSet all = Problems.all(table);
    Modules.Reach reach = modules.reach(random.subset(all), all, 0);
    assertThat(modules.reach(all.minus(reach.border()), all, 0).module()).isEqualTo(reach.module());
  }
}
