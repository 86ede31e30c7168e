package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.internal.Adapter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The default for OWL: as complete as HermiT, and as quick as ELK on the EL part. */
public final class AutoProvider implements ReasonerProvider<OWLAxiom>, Adapter {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "OWL 2 DL in stages: the EL part first where the whole is costly, and HermiT for the"
        + " rest";
  }

  @Override
  public int priority() {
    return 1;
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public List<FactoryProvider> adapted(ClassLoader loader, Consumer<String> warnings) {
    return Factories.listed(loader, warnings);
  }

  @Override
  public Optional<FactoryProvider> ofClass(String name, ClassLoader loader) {
    return Factories.ofClass(name, loader);
  }

  @Override
  public Optional<ReasonerProvider<OWLAxiom>> firstStage() {
    return Optional.of(ElPartProvider.saturation(ElPartReasoner.Use.FIRST_STAGE));
  }

  @Override
  public Map<String, ReasonerProvider<OWLAxiom>> profiles() {
    return Map.of(ElPartProvider.PROFILE, ElPartProvider.saturation(ElPartReasoner.Use.PROFILE));
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    Backend backend = new AutoBackend(cancellation, AutoBackend.LARGE);
    return new OwlReasoner(sentences, backend, cancellation);
  }
}
