package dev.inquest.csp.internal.adapter;

import dev.inquest.csp.internal.search.Tracer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.propagation.PropagationEngine;

/** The use of a model for one call. Closing it undoes all that was done to the model. */
final class ModelCheckpoint implements AutoCloseable {
  private final Model model;
  private final Tracer tracer;
  private final PropagationEngine engine;
  private final int world;
  private final Set<Constraint> linked = new LinkedHashSet<>();

  ModelCheckpoint(ModelNetwork network, Tracer tracer) {
    network.requireUnchanged();
    this.tracer = tracer;
    model = network.model;
    engine = model.getSolver().getEngine();
    world = model.getEnvironment().getWorldIndex();
    // A variable that waits in one engine's queue would never enter another's.
    engine.flush();
    model.getSolver().setEngine(tracer);
    model.getEnvironment().worldPush();
  }

  /** Lets those of the parts that are not posted hear of changes to their variables. */
  void link(List<ModelPart> parts) {
    for (ModelPart part : parts) {
      Constraint constraint = part.constraint;
      if (constraint != null
          && constraint.getStatus() != Constraint.Status.POSTED
          && linked.add(constraint)) {
        Stream.of(part.propagators).forEach(Propagator::linkVariables);
      }
    }
  }

  @Override
  public void close() {
    tracer.forget();
    model.getEnvironment().worldPopUntil(world);
    for (Constraint constraint : linked) {
      for (Propagator<?> propagator : constraint.getPropagators()) {
        propagator.unlinkVariables();
      }
    }
    model.getSolver().setEngine(engine);
  }
}
