package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The base of a decorator: it passes every call to another reasoner. A decorator that implements
 * {@link Reasoner} itself and forgets {@link #omissions} turns "undecided" into "no fault".
 *
 * <p>Each method goes straight to the delegate. To see every decision, override {@link
 * #inconsistent}, {@link #checks}, {@link #entailed}, {@link #consequences}, {@link #minimalCore}
 * and {@link #directSearch} as well as {@link #violates} and {@link #entails}.
 */
public abstract class ForwardingReasoner<S> implements Reasoner<S> {
  private final Reasoner<S> delegate;

  protected ForwardingReasoner(Reasoner<S> delegate) {
    this.delegate = delegate;
  }

  protected final Reasoner<S> delegate() {
    return delegate;
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    return delegate.violates(sentences);
  }

  @Override
  public Verdict inconsistent(IndexSet sentences) {
    return delegate.inconsistent(sentences);
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    return delegate.entails(sentences, goal);
  }

  @Override
  public List<Check> checks(IndexSet sentences) {
    return delegate.checks(sentences);
  }

  @Override
  public IndexSet entailed(IndexSet sentences, IndexSet goals) {
    return delegate.entailed(sentences, goals);
  }

  @Override
  public Optional<List<S>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return delegate.consequences(sentences, added, filter);
  }

  @Override
  public List<S> candidates(IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return delegate.candidates(sentences, added, filter);
  }

  @Override
  public Optional<Abduction<S>> abduce(IndexSet sentences, int goal) {
    return delegate.abduce(sentences, goal);
  }

  @Override
  public Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return delegate.directSearch(suspects, conditions);
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    return delegate.minimalCore(core, condition);
  }

  @Override
  public Map<String, String> solution(IndexSet sentences) {
    return delegate.solution(sentences);
  }

  @Override
  public boolean isCostly(IndexSet sentences) {
    return delegate.isCostly(sentences);
  }

  @Override
  public Optional<String> decidedBy() {
    return delegate.decidedBy();
  }

  @Override
  public List<String> omissions() {
    return delegate.omissions();
  }

  @Override
  public List<String> warnings() {
    return delegate.warnings();
  }

  @Override
  public void close() {
    delegate.close();
  }

  @Override
  public Parts parts(IndexSet sentences) {
    return delegate.parts(sentences);
  }
}
