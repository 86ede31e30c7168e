package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** Any reasoner of the OWL API, behind the same modules and caches as our own. */
public final class FactoryProvider implements ReasonerProvider<OWLAxiom> {
  private final String name;
  private final OWLReasonerFactory factory;
  private final @Nullable Predicate<OWLAxiom> complete;

  /** With no word on the axioms for which it is {@code complete}, users are warned. */
  public FactoryProvider(
      String name, OWLReasonerFactory factory, @Nullable Predicate<OWLAxiom> complete) {
    this.name = name;
    this.factory = factory;
    this.complete = complete;
  }

  /** Names a factory from a service file, apart from our own reasoners. */
  static FactoryProvider listed(OWLReasonerFactory factory) {
    String given =
        Objects.requireNonNullElse(factory.getReasonerName(), factory.getClass().getName());
    String name = given.strip().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    boolean taken = List.of("auto", "elk", "hermit").contains(name);
    return new FactoryProvider(taken ? name + "-owlapi" : name, factory, null);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "OWL, by " + factory.getClass().getName();
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    Backend backend = new FactoryBackend(name, factory, complete, cancellation);
    return new OwlReasoner(sentences, backend, cancellation);
  }
}
