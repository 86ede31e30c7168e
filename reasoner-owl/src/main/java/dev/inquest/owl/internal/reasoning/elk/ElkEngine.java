package dev.inquest.owl.internal.reasoning.elk;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.semanticweb.elk.exceptions.ElkException;
import org.semanticweb.elk.loading.AbstractAxiomLoader;
import org.semanticweb.elk.owl.managers.ElkObjectEntityRecyclingFactory;
import org.semanticweb.elk.owl.visitors.ElkAxiomProcessor;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.reasoner.Reasoner;
import org.semanticweb.elk.reasoner.ReasonerInterrupter;
import org.semanticweb.elk.reasoner.completeness.IncompleteResult;
import org.semanticweb.elk.reasoner.completeness.Incompleteness;
import org.semanticweb.elk.reasoner.config.ReasonerConfiguration;
import org.semanticweb.elk.reasoner.stages.SimpleStageExecutor;
import org.semanticweb.elk.util.concurrent.computation.ConcurrentExecutor;
import org.semanticweb.elk.util.concurrent.computation.InterruptMonitor;
import org.semanticweb.elk.util.concurrent.computation.JobMonitor;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * ELK's own reasoner, fed straight from axioms. Its OWL API front would need an indexed ontology,
 * and shares one pool of threads and one interrupt flag among all reasoners of the process.
 */
final class ElkEngine extends Reasoner {
  private final Stop stop;

  /** If not, the gap is known, and is reported as an omission. */
  private final boolean expectsComplete;

  private final List<Thread> workers = new ArrayList<>();

  /** A question to ELK. */
  interface Question<T> {
    IncompleteResult<? extends T> ask() throws ElkException;
  }

  ElkEngine(List<OWLAxiom> axioms, Cancellation cancellation) {
    this(axioms, new Stop(cancellation));
  }

  private ElkEngine(List<OWLAxiom> axioms, Stop stop) {
    super(
        new ElkObjectEntityRecyclingFactory(),
        stop,
        new SimpleStageExecutor(),
        ReasonerConfiguration.getConfiguration());
    this.stop = stop;
    expectsComplete = ElProfile.objection(axioms).isEmpty();
    setAllowFreshEntities(true);
    setAllowIncrementalMode(false);
    setNumberOfWorkers(Math.min(4, Runtime.getRuntime().availableProcessors()));
    registerAxiomLoader(monitor -> new Loader(axioms, monitor));
  }

  /** Returns an answer. Its threads have ended by then. */
  <T> T answer(Question<T> question) {
    try {
      IncompleteResult<? extends T> result = question.ask();
      if (stop.isInterrupted()) {
        throw new CancelledException();
      }
      if (expectsComplete && result.getIncompletenessMonitor().isIncompletenessDetected()) {
        throw new Unsupported("ELK reports that it is incomplete here.");
      }
      return Incompleteness.getValue(result);
    } catch (ElkException failure) {
      if (stop.isInterrupted() || Thread.currentThread().isInterrupted()) {
        throw new CancelledException();
      }
      throw new Unsupported(Unsupported.reason(failure), failure);
    } finally {
      endWorkers();
    }
  }

  private void endWorkers() {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        worker.interrupt();
        try {
          worker.join(50);
        } catch (InterruptedException again) {
          interrupted = true;
        }
      }
    }
    workers.clear();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  protected ConcurrentExecutor getProcessExecutor() {
    return this::start;
  }

  private JobMonitor start(Runnable job, int copies) {
    List<FutureTask<Boolean>> tasks = new ArrayList<>();
    for (int i = 0; i < copies; i++) {
      FutureTask<Boolean> task = new FutureTask<>(job, true);
      Thread worker = new Thread(task, "inquest-elk");
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
      tasks.add(task);
    }
    return () -> {
      for (FutureTask<Boolean> task : tasks) {
        try {
          task.get();
        } catch (ExecutionException failure) {
          if (failure.getCause() instanceof Error error) {
            throw error;
          }
          throw new Unsupported(Unsupported.reason(failure.getCause()), failure);
        }
      }
    };
  }

  /** ELK polls this at every step, from all its threads. Once it has stopped, it stays so. */
  private static final class Stop extends ReasonerInterrupter {
    private final Cancellation cancellation;
    private volatile boolean stopped;

    /** Counted without a lock: a lost count only delays the next look. */
    private int polls;

    Stop(Cancellation cancellation) {
      this.cancellation = cancellation;
    }

    @Override
    public boolean isInterrupted() {
      if (polls++ % 256 == 0 && cancellation.requested()) {
        stopped = true;
      }
      return stopped;
    }
  }

  private static final class Loader extends AbstractAxiomLoader {
    private final List<OWLAxiom> axioms;
    private int next;

    Loader(List<OWLAxiom> axioms, InterruptMonitor monitor) {
      super(monitor);
      this.axioms = axioms;
    }

    @Override
    public void load(ElkAxiomProcessor inserter, ElkAxiomProcessor deleter) {
      while (!isLoadingFinished() && !isInterrupted()) {
        OWLAxiom axiom = axioms.get(next++);
        inserter.visit(
            OwlConverter.getInstance().convert(ElProfile.contraposed(axiom).orElse(axiom)));
      }
    }

    @Override
    public boolean isLoadingFinished() {
      return next == axioms.size();
    }
  }
}
