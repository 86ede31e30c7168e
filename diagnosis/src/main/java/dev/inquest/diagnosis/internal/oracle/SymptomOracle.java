package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tests which sets of suspects show one symptom under one demand. */
public record SymptomOracle<S>(Symptom symptom, Demand<S> demand, Check check) implements Oracle {
  /** Returns the symptoms of the unrepaired model under one demand, roots first. */
  public static <S> List<SymptomOracle<S>> of(Demand<S> demand, IndexSet suspects, Dpi<S> dpi) {
    IndexSet all = suspects.union(demand.condition().given());
    TestCase<S> negative = demand.negative();
    if (!demand.fails(all).isYes()) {
      return List.of();
    }
    if (negative == null && demand.scenario().isEmpty()) {
      List<Check> checks = demand.reasoner().checks(all);
      if (checks.isEmpty()) {
        throw new IllegalStateException("the reasoner has no symptom for a fault that it found");
      }
      return checks.stream()
          .map(check -> new SymptomOracle<>(check.symptom(), demand, check))
          .toList();
    }
    Symptom plain =
        negative == null
            ? Symptom.INCONSISTENT
            : new Symptom(
                Symptom.NEGATIVE_TEST,
                negative.sentences().stream().map(dpi::text).collect(Collectors.joining(" ; ")),
                true);
    Symptom symptom = inScenario(plain, demand.scenario());
    return List.of(new SymptomOracle<>(symptom, demand, Check.of(symptom, all, demand::fails)));
  }

  private static Symptom inScenario(Symptom symptom, String scenario) {
    if (scenario.isEmpty()) {
      return symptom;
    }
    String subject = symptom.subject().isEmpty() ? scenario : symptom.subject() + " in " + scenario;
    return new Symptom(symptom.kind(), subject, symptom.root());
  }

  /** Tells whether this is an inconsistency, behind which other symptoms may hide. */
  public boolean hides() {
    return symptom.kind().equals(Symptom.INCONSISTENT.kind());
  }

  /** Returns the sentences that can matter to it and are not given. */
  public IndexSet scope() {
    return check.scope().minus(demand.condition().given());
  }

  /** Returns the given sentences that can matter to it. */
  public IndexSet given() {
    return check.scope().intersection(demand.condition().given());
  }

  @Override
  public Verdict conflicts(IndexSet kept) {
    Verdict verdict = check.fails(kept.union(given()));
    return verdict instanceof Verdict.Yes yes
        ? new Verdict.Yes(yes.core().minus(demand.condition().given()))
        : verdict;
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet conflict) {
    return isWholeDemand() ? demand.minimalCore(conflict) : Optional.empty();
  }

  /** Shrinks given sentences that show the symptom with these suspects, if the reasoner can. */
  public Optional<IndexSet> minimalGiven(IndexSet core, IndexSet suspects) {
    return isWholeDemand()
        ? demand
            .reasoner()
            .minimalCore(core, new Condition(suspects, demand.condition().forbidden()))
        : Optional.empty();
  }

  /** A reasoner shrinks cores only under consistency, where these are the demand's one symptom. */
  private boolean isWholeDemand() {
    return hides() || demand.negative() != null;
  }
}
