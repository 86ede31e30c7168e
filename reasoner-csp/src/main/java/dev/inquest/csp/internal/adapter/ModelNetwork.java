package dev.inquest.csp.internal.adapter;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.csp.internal.search.SearchNumbering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.automata.PropCostRegular;
import org.chocosolver.solver.constraints.nary.automata.PropMultiCostRegular;
import org.chocosolver.solver.constraints.reification.PropConditional;
import org.chocosolver.solver.variables.Variable;

/** Knows which of a model's variables each block reads. */
final class ModelNetwork {
  private static final Pattern GENERATED =
      Pattern.compile("(?:TMP|REIF|IV|BV|.*_exp)_\\d+|not\\(.*\\)");

  /** These keep state that backtracking does not undo, or post constraints as they go. */
  private static final Set<Class<?>> ONE_SEARCH_ONLY =
      Set.of(PropCostRegular.class, PropMultiCostRegular.class, PropConditional.class);

  final Model model;
  final SearchNumbering variables;
  private final IdentityHashMap<Rule.Block, List<ModelPart>> parts = new IdentityHashMap<>();
  private final IndexSet hidden;
  private final int posted;

  ModelNetwork(Model model, Collection<Rule.Block> blocks) {
    this.model = model;
    posted = model.getNbCstrs();
    requireIdle(model);
    if (model.getSolver().isLCG() || model.getHook(Model.MINISAT_HOOK_NAME) != null) {
      throw new InputException(
          "the model uses clause learning or the SAT store, where constraints cannot be told apart",
          "Make the model with setLCG(false) and setEnableSAT(false) in its settings.");
    }
    variables = new SearchNumbering(model);
    BitSet helpers = new BitSet();
    BitSet shared = new BitSet();
    for (Rule.Block block : blocks) {
      List<ModelPart> own = new ArrayList<>(block.constraints().size());
      parts.put(block, own);
      for (Constraint constraint : block.constraints()) {
        ModelPart part = part(block, constraint);
        own.add(part);
        for (int v : part.scope) {
          (block.helpers().contains(variables.get(v).getId()) ? helpers : shared).set(v);
        }
      }
    }
    helpers.andNot(shared);
    hidden = IndexSet.of(helpers);
  }

  private ModelPart part(Rule.Block block, Constraint constraint) {
    BitSet scope = new BitSet();
    for (Propagator<?> propagator : constraint.getPropagators()) {
      if (propagator.isActive() || propagator.isPassive()) {
        throw new InputException(
            "propagate() has narrowed the domains of the model for good",
            "Diagnose a model on which it was not called.");
      }
      if (ONE_SEARCH_ONLY.contains(propagator.getClass())) {
        throw new InputException(
            "'%s' uses %s, which cannot be switched off and on again"
                .formatted(block.id(), propagator.getClass().getSimpleName()),
            "State it with other constraints, such as regular, element, sum or ifThen.");
      }
      for (int i = 0; i < propagator.getNbVars(); i++) {
        Variable variable = propagator.getVar(i);
        if (!variables.forBases(variable, scope::set)) {
          throw new InputException(
              "the variable '%s' of '%s' is a %s"
                  .formatted(variable.getName(), block.id(), variable.getClass().getSimpleName()),
              "Use integer and Boolean variables; set, graph and real ones are not supported.");
        }
      }
    }
    return new ModelPart(constraint, IndexSet.of(scope).toArray());
  }

  List<ModelPart> parts(Rule rule) {
    return rule instanceof Rule.Comparison comparison
        ? List.of(new ModelPart(comparison, variables))
        : Objects.requireNonNull(parts.get((Rule.Block) rule));
  }

  /** Tells whether one block alone has made and uses this variable. */
  boolean isHelper(int variable) {
    return hidden.contains(variable);
  }

  String name(int variable) {
    return variables.get(variable).getName();
  }

  /** Returns the variables that the user has named, and whose names tell them apart. */
  Map<String, Integer> shown() {
    Map<String, Integer> shown = new LinkedHashMap<>();
    Set<String> ambiguous = new HashSet<>();
    for (int v = 0; v < variables.size(); v++) {
      if (!isHelper(v) && !GENERATED.matcher(name(v)).matches() && shown.put(name(v), v) != null) {
        ambiguous.add(name(v));
      }
    }
    shown.keySet().removeAll(ambiguous);
    return shown;
  }

  void requireUnchanged() {
    requireIdle(model);
    if (model.getNbCstrs() != posted) {
      throw new InputException(
          "constraints were posted or unposted after the problem was built", "Call build() again.");
    }
  }

  static void requireIdle(Model model) {
    if (model.getSolver().getEngine().isInitialized()) {
      throw new InputException(
          "the model's solver has run, and its domains are narrowed",
          "Call model.getSolver().reset() first.");
    }
  }
}
