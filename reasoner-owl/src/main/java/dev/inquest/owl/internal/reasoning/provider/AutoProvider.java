package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.internal.Adapter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The default for OWL: as complete as HermiT, and as quick as ELK on what is large and in EL. */
public final class AutoProvider implements ReasonerProvider<OWLAxiom>, Adapter {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "OWL 2 DL, by ELK on large EL modules and by HermiT on all others";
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
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    Backend backend = new AutoBackend(cancellation, AutoBackend.LARGE);
    return new OwlReasoner(sentences, backend, cancellation);
  }
}
