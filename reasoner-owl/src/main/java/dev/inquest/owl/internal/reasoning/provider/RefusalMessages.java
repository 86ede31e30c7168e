package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Tells the user which axioms the backend cannot take, and how to go on. */
final class RefusalMessages {
  private static final int MOST_GROUPS = 10;
  private static final List<AxiomType<?>> COMPOSING =
      List.of(AxiomType.TRANSITIVE_OBJECT_PROPERTY, AxiomType.SUB_PROPERTY_CHAIN_OF);
  private static final List<AxiomType<?>> HIERARCHY =
      List.of(
          AxiomType.SUB_OBJECT_PROPERTY,
          AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
          AxiomType.INVERSE_OBJECT_PROPERTIES);

  private final SentenceTable<OWLAxiom> table;
  private final Provers provers;
  private final Backend backend;

  RefusalMessages(SentenceTable<OWLAxiom> table, Provers provers, Backend backend) {
    this.table = table;
    this.provers = provers;
    this.backend = backend;
  }

  /** Axioms without which the backend takes the others, and the lines that say why. */
  record Exclusion(IndexSet axioms, String reasons) {}

  /** Explains a refusal. {@code goals} are the sentences whose entailment was in question. */
  UndecidedException explain(Provers.Refusal refusal, IndexSet asked, IndexSet goals) {
    boolean byGoal = !refusal.helpers.isEmpty() && reason(refusal.axioms, List.of()).isEmpty();
    List<OWLAxiom> helpers = byGoal ? refusal.helpers : List.of();
    // The refusal may have come from one module, and the user needs to hear of all such axioms.
    Exclusion exclusion =
        byGoal
            ? exclusion(refusal.axioms, helpers, goals)
            : exclusion(refusal.axioms.union(asked), helpers, IndexSet.EMPTY);
    String[] options =
        exclusion.axioms().stream()
            .limit(MOST_GROUPS)
            .mapToObj(axiom -> Option.mention("ignore", table.sentence(axiom).id()))
            .toArray(String[]::new);
    String ignore =
        options.length == 0
            ? ""
            : ", or leave some out with "
                + Option.mention("ignore", "ID")
                + ", as in: "
                + Option.together(options);
    return new UndecidedException(
        exclusion.reasons()
            + "So it is undecided whether there is a fault. "
            + backend.remedy()
            + ignore,
        refusal);
  }

  /** Takes one axiom out of each smallest set that the backend refuses, until it takes the rest. */
  Exclusion exclusion(IndexSet axioms, List<OWLAxiom> helpers, IndexSet goals) {
    StringBuilder message = new StringBuilder();
    IndexSet rest = axioms;
    for (int groups = 0; reason(rest, helpers).isPresent(); groups++) {
      IndexSet group = Minimiser.minimal(rest, set -> reason(set, helpers).isPresent());
      IndexSet named = group.union(goals);
      if (groups < MOST_GROUPS) {
        message
            .append(backend.name())
            .append(
                named.size() == 1
                    ? " cannot take this axiom"
                    : " cannot take these axioms together")
            .append(": ")
            .append(reason(group, helpers).orElseThrow())
            .append('\n');
        named.stream().forEach(axiom -> message.append("  ").append(describe(axiom)).append('\n'));
      } else if (groups == MOST_GROUPS) {
        message.append("There are more such axioms.\n");
      }
      if (group.isEmpty()) {
        break;
      }
      if (groups < MOST_GROUPS) {
        appendOthers(message, culprit(group), rest, group);
      }
      rest = rest.without(culprit(group));
    }
    return new Exclusion(axioms.minus(rest), message.toString());
  }

  /** Explains why a test on axioms that the backend took has no answer. */
  UndecidedException explain(Unsupported failure, IndexSet asked, IndexSet goals) {
    IndexSet causes = asked.filter(axiom -> failure.causes().contains(table.get(axiom)));
    StringBuilder message =
        new StringBuilder(
            backend.name() + " gave no answer, so nothing is decided: " + failure.getMessage());
    causes.union(goals).stream()
        .limit(MOST_GROUPS)
        .forEach(axiom -> message.append("\n  ").append(describe(axiom)));
    if (!causes.isEmpty()) {
      message.append(
          "\nSimplify these, or leave some out with " + Option.mention("ignore", "ID") + ".");
    }
    return new UndecidedException(message.toString(), failure);
  }

  /** Names the other axioms that are refused beside the same transitivity or chain. */
  private void appendOthers(StringBuilder message, int culprit, IndexSet axioms, IndexSet group) {
    IndexSet context = axioms.filter(i -> table.get(i).isOfType(HIERARCHY)).with(culprit);
    if (!table.get(culprit).isOfType(COMPOSING) || reason(context, List.of()).isPresent()) {
      return;
    }
    IndexSet others = spoiled(context, axioms.minus(context).minus(group).toArray());
    if (!others.isEmpty()) {
      message.append("Nor can it take ").append(table.sentence(culprit).id()).append(" with:\n");
      others.stream()
          .limit(MOST_GROUPS)
          .forEach(axiom -> message.append("  ").append(describe(axiom)).append('\n'));
      if (others.size() > MOST_GROUPS) {
        message.append("  and ").append(others.size() - MOST_GROUPS).append(" more\n");
      }
    }
  }

  private IndexSet spoiled(IndexSet context, int[] open) {
    IndexSet axioms = IndexSet.of(open);
    if (reason(context.union(axioms), List.of()).isEmpty()) {
      return IndexSet.EMPTY;
    }
    if (open.length == 1) {
      return reason(axioms, List.of()).isEmpty() ? axioms : IndexSet.EMPTY;
    }
    int half = open.length / 2;
    return spoiled(context, Arrays.copyOf(open, half))
        .union(spoiled(context, Arrays.copyOfRange(open, half, open.length)));
  }

  /** One transitivity or chain often spoils many other axioms, so it is the one to leave out. */
  private int culprit(IndexSet group) {
    return group.stream()
        .filter(i -> table.get(i).isOfType(COMPOSING))
        .findFirst()
        .orElse(group.next(0));
  }

  /** Returns the id, text and place of an axiom. */
  String describe(int axiom) {
    return describe(table, axiom);
  }

  static String describe(SentenceTable<OWLAxiom> table, int axiom) {
    Sentence<OWLAxiom> sentence = table.sentence(axiom);
    return sentence.id()
        + "  "
        + table.dpi().text(sentence)
        + (sentence.source().equals(Source.NONE) ? "" : "  [" + sentence.source() + "]");
  }

  private Optional<String> reason(IndexSet axioms, List<OWLAxiom> helpers) {
    try {
      provers.load(axioms, helpers);
      return Optional.empty();
    } catch (Provers.Refusal refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
