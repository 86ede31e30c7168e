package dev.inquest.csp.internal.adapter;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;

/** Sorts the constraints of a model into suspects, test cases and the trusted rest. */
public final class ModelReader {
  private final Model model;
  private final List<Sentence<Rule>> suspects = new ArrayList<>();
  private final List<TestCase<Rule>> tests = new ArrayList<>();
  private final Map<String, Rule.Block> named = new LinkedHashMap<>();
  private final IdentityHashMap<Constraint, String> suspected = new IdentityHashMap<>();

  public ModelReader(Model model) {
    this.model = model;
  }

  public Rule.Block given(String id, Constraint... constraints) {
    return new Rule.Block(id, List.of(constraints), IndexSet.EMPTY);
  }

  public Rule.Block postedBy(String id, Runnable block) {
    ModelNetwork.requireIdle(model);
    int constraints = model.getNbCstrs();
    int variables = model.getNbVars();
    block.run();
    if (model.getNbCstrs() <= constraints) {
      throw new InputException(
          "the block '" + id + "' posted no constraint", "Call post() on each of its constraints.");
    }
    return new Rule.Block(
        id,
        List.of(Arrays.copyOfRange(model.getCstrs(), constraints, model.getNbCstrs())),
        IndexSet.of(
            IntStream.range(variables, model.getNbVars()).map(i -> model.getVar(i).getId())));
  }

  public Rule.Block withdrawn(String id, Runnable block) {
    int before = model.getNbCstrs();
    try {
      return postedBy(id, block);
    } finally {
      Constraint[] posted = model.getCstrs();
      // From the end, which keeps the order of the others.
      for (int i = posted.length - 1; i >= before; i--) {
        model.unpost(posted[i]);
      }
    }
  }

  public void suspect(Rule.Block block) {
    for (Constraint constraint : block.constraints()) {
      if (suspected.containsKey(constraint)) {
        throw new InputException(
            "'%s' and '%s' share a constraint".formatted(suspected.get(constraint), block.id()),
            "Name each constraint once.");
      }
    }
    suspects.add(name(block));
    block.constraints().forEach(constraint -> suspected.put(constraint, block.id()));
  }

  public void changeLast(UnaryOperator<Sentence<Rule>> change) {
    if (suspects.isEmpty()) {
      throw new InputException("there is no suspect yet", "Call suspect(…) first.");
    }
    suspects.set(suspects.size() - 1, change.apply(suspects.get(suspects.size() - 1)));
  }

  public void test(TestCase.Kind kind, Rule.Block block) {
    if (block.constraints().stream().anyMatch(c -> c.getStatus() == Constraint.Status.POSTED)) {
      throw new InputException(
          "the test case '" + block.id() + "' is posted, and so part of the model",
          "Leave out post(), or give the test case as a block.");
    }
    String scenario = kind == TestCase.Kind.POSSIBLE ? block.id() : null;
    tests.add(new TestCase<>(kind, List.of(name(block)), scenario));
  }

  private Sentence<Rule> name(Rule.Block block) {
    String id = block.id();
    if (id.isBlank() || id.startsWith("#") || named.containsKey(id)) {
      throw new InputException(
          "the id '" + id + "' is blank, starts with # or is already used", "Choose another id.");
    }
    if (block.constraints().isEmpty()) {
      throw new InputException("'" + id + "' has no constraint", "Give at least one.");
    }
    for (Constraint constraint : block.constraints()) {
      if (constraint.getStatus() == Constraint.Status.REIFIED || !constraint.isEnabled()) {
        throw new InputException(
            "a constraint of '" + id + "' is reified or disabled",
            "Enable it, or name the block of code that reifies and uses it.");
      }
      if (!model.equals(constraint.getPropagator(0).getModel())) {
        throw new InputException(
            "a constraint of '" + id + "' belongs to another model", "Make it with this model.");
      }
    }
    named.put(id, block);
    return Sentence.of(id, block);
  }

  public Dpi<Rule> build() {
    Map<String, Rule.Block> blocks = new LinkedHashMap<>(named);
    List<Sentence<Rule>> trusted = new ArrayList<>();
    Constraint[] posted = model.getCstrs();
    for (int i = 0; i < posted.length; i++) {
      if (posted[i].isEnabled() && !suspected.containsKey(posted[i])) {
        Rule.Block block = given("#" + (i + 1), posted[i]);
        blocks.put(block.id(), block);
        trusted.add(
            Sentence.<Rule>of(block.id(), block).writtenAs(block.id() + " " + posted[i].getName()));
      }
    }
    ModelNetwork network = new ModelNetwork(model, blocks.values());
    Dpi.Builder<Rule> dpi = Dpi.builder(ModelProvider.NAME, new ModelSyntax(network, blocks));
    suspects.forEach(dpi::suspect);
    trusted.forEach(dpi::trust);
    tests.forEach(dpi::test);
    return dpi.build();
  }
}
