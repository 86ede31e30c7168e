package dev.inquest.benchmarks.paper;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.HashMap;
import java.util.Map;

/**
 * The reasoners of one problem, one for each question source, so that none gains from another's
 * work. They outlive a trial, as the first look at a large ontology takes seconds.
 */
final class Backends<S> implements AutoCloseable {
  record Backend<S>(SentenceTable<S> table, Reasoner<S> reasoner) {}

  final Dpi<S> dpi;
  volatile Cancellation cap = Cancellation.NEVER;
  private final Map<String, Backend<S>> bySource = new HashMap<>();

  Backends(Dpi<S> dpi) {
    this.dpi = dpi;
  }

  boolean capped() {
    return cap.requested();
  }

  Backend<S> of(QuestionSource source) {
    return bySource.computeIfAbsent(source.name(), unused -> open());
  }

  private Backend<S> open() {
    SentenceTable<S> table = new SentenceTable<>(dpi);
    Reasoner<S> reasoner = provider().open(table, this::capped);
    // An inquiry, too, has checked the whole problem before its first question.
    reasoner.violates(IndexSet.range(0, table.size()));
    return new Backend<>(table, reasoner);
  }

  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  private ReasonerProvider<S> provider() {
    return Plugins.installed().all(ReasonerProvider.class).stream()
        .filter(provider -> provider.logic().equals(dpi.logic()))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() {
    bySource.values().forEach(backend -> backend.reasoner().close());
  }
}
