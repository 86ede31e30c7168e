package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.axiom.Term;
import dev.inquest.owl.internal.reasoning.el.ElPartBackend;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Reasons on the EL part of the axioms, and says what that leaves out. */
final class ElPartReasoner extends ForwardingReasoner<OWLAxiom> {
  private static final int MOST_NAMED = 3;

  private final SentenceTable<OWLAxiom> table;
  private final ElPartBackend backend;
  private final OwlReasoner reasoner;
  private final Use use;
  private IndexSet counted = IndexSet.EMPTY;
  private IndexSet outside = IndexSet.EMPTY;

  /** What the rest of the axioms means for a result. */
  enum Use {
    /** The user asked for the EL part alone, so the rest draws only a warning. */
    PROFILE,
    /** Another reasoner checks the rest later. */
    FIRST_STAGE,
    /** Nothing checks the rest. */
    ALONE
  }

  private ElPartReasoner(
      SentenceTable<OWLAxiom> table, ElPartBackend backend, OwlReasoner reasoner, Use use) {
    super(reasoner);
    this.table = table;
    this.backend = backend;
    this.reasoner = reasoner;
    this.use = use;
  }

  static Reasoner<OWLAxiom> open(
      SentenceTable<OWLAxiom> table, ElPartBackend backend, Use use, Cancellation cancellation) {
    return new ElPartReasoner(table, backend, new OwlReasoner(table, backend, cancellation), use);
  }

  @Override
  public List<String> omissions() {
    return Stream.concat(
            use == Use.PROFILE ? Stream.empty() : leftOut().stream(), super.omissions().stream())
        .toList();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            use == Use.PROFILE ? leftOut().stream() : Stream.empty(), super.warnings().stream())
        .toList();
  }

  private Optional<String> leftOut() {
    outside =
        outside.union(
            reasoner.asked().minus(counted).filter(axiom -> !ElProfile.admits(table.get(axiom))));
    counted = reasoner.asked();
    if (outside.isEmpty()) {
      return use == Use.FIRST_STAGE || backend.wasIncomplete()
          ? Optional.of(
              "Only the rules of OWL 2 EL were applied. They may miss the range of a property that"
                  + " is asserted or chained, or that a test case follows.")
          : Optional.empty();
    }
    String count =
        outside.size() == 1 ? "1 axiom outside it was" : outside.size() + " axioms outside it were";
    String summary = "Only the EL part was checked; " + count + " weakened or left out";
    return Optional.of(
        switch (use) {
          case FIRST_STAGE -> summary + ".";
          case PROFILE -> summary + ": " + kinds() + ".";
          case ALONE ->
              summary
                  + ". To check them too, use "
                  + Option.mention("reasoner", "auto")
                  + "."
                  + examples();
        });
  }

  private String kinds() {
    Map<String, Long> kinds =
        outside.stream()
            .mapToObj(axiom -> Term.of(table.get(axiom)).name())
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    return kinds.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(kind -> kind.getValue() + " " + kind.getKey())
        .collect(Collectors.joining(", "));
  }

  private String examples() {
    return outside.stream()
        .limit(MOST_NAMED)
        .mapToObj(axiom -> "\n  " + RefusalMessages.describe(table, axiom))
        .collect(Collectors.joining());
  }
}
