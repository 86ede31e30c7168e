package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.Family;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.flatzinc.Call;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.FlatTerm;
import dev.inquest.csp.internal.flatzinc.Inlining;
import dev.inquest.csp.internal.model.Constraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Compiles a model with each instance of each rule guarded, and makes sentences of them. */
final class Translation {
  private static final int LONGEST_VALUE = 60;

  /** A rule as it is guarded. */
  private record Guarded(String name, ConstraintItem rule, List<DataUses.Use> uses) {}

  private final Sources sources;
  private final Compiler compiler;
  private final ReadContext context;
  private final Dpi.Builder<Constraint> dpi;

  /** A rule is missing from here once it is left out. */
  private final Map<Integer, Guarded> rules = new TreeMap<>();

  private final Map<String, Instance> instances = new LinkedHashMap<>();

  Translation(
      Sources sources, Compiler compiler, ReadContext context, Dpi.Builder<Constraint> dpi) {
    this.sources = sources;
    this.compiler = compiler;
    this.context = context;
    this.dpi = dpi;
    DataUses uses = new DataUses(sources.declarations);
    Set<String> names = new HashSet<>();
    for (ConstraintItem rule : sources.rules) {
      String name = name(rule);
      String unique = name;
      for (int n = 2; !names.add(unique); n++) {
        unique = name + "-" + n;
      }
      rules.put(rules.size(), new Guarded(unique, rule, uses.of(rule)));
    }
  }

  private String name(ConstraintItem rule) {
    String label =
        rule.label().replaceAll("[^\\p{L}\\p{M}\\p{N}_.]++", "-").replaceAll("^-|-$", "");
    if (!label.isEmpty()) {
      return label;
    }
    String line = "line" + rule.place().line();
    return rule.file().equals(sources.main())
        ? line
        : String.valueOf(rule.file().input().path().getFileName()).replaceFirst("\\..*", "")
            + "-"
            + line;
  }

  /** Compiles the declarations alone, and so counts the instances. */
  FlatModel declarations() {
    Copies copies = new Copies(sources);
    sources.rules.forEach(copies::count);
    Compiler.Output output = compile(copies);
    if (output.model() == null) {
      // A loop may need what only the constraints give, such as bounds.
      Copies bare = new Copies(sources);
      sources.rules.forEach(rule -> bare.drop(rule.file(), rule.item()));
      output = compile(bare);
    }
    return flat(output);
  }

  private Compiler.Output compile(Copies copies) {
    return compiler.compile(copies.texts(), context.cancellation());
  }

  private FlatModel flat(Compiler.Output output) {
    FlatModel flat = output.model();
    if (flat == null) {
      throw Message.error(output.messages(), sources.byCopy()).exception();
    }
    for (Message warning : Message.warnings(output.messages(), sources.byCopy())) {
      if (warning.text().startsWith("model inconsistency")) {
        throw new InputException(
            warning.place(),
            "the declarations and the data contradict each other, whatever the constraints say",
            "Look here for an empty domain, a value outside its domain, or an index outside its"
                + " array.");
      }
    }
    return flat;
  }

  /** Adds the rules to the problem, and returns their instances by id. */
  Map<String, Instance> rules(ModelVariables variables, MiniZincSentences sentences) {
    Compiler.Output output = compileGuarded();
    if (output.promised()) {
      dpi.omit(
          "What a function with ':: promise_total' demands of its arguments is left out, as the"
              + " model does not compile without that promise.");
    }
    FlatModel flat = flat(output);
    Set<Source> warned = new HashSet<>();
    for (Message warning : Message.warnings(output.messages(), sources.byCopy())) {
      if (warning.text().startsWith("undefined result") && warned.add(warning.place())) {
        context.warn(warning.place(), warning.text());
      }
    }
    Inlining inlining = variables.inline(flat, context.cancellation());
    Map<Integer, Map<FlatTerm, List<Call>>> markers = new HashMap<>();
    for (Call call : flat.calls("inquest_instance")) {
      markers
          .computeIfAbsent((int) call.argument(0).number(), key -> new LinkedHashMap<>())
          .computeIfAbsent(call.argument(1), key -> new ArrayList<>())
          .add(call);
    }
    rules.forEach((k, rule) -> add(rule, markers.getOrDefault(k, Map.of()), inlining, sentences));
    return instances;
  }

  private Compiler.Output compileGuarded() {
    for (boolean first = true; ; first = false) {
      Copies copies = new Copies(sources);
      for (int k = 0; k < sources.rules.size(); k++) {
        Guarded guarded = rules.get(k);
        if (guarded == null) {
          copies.drop(sources.rules.get(k).file(), sources.rules.get(k).item());
        } else {
          copies.guard(k, guarded.rule(), guarded.uses());
        }
      }
      Compiler.Output output = compile(copies);
      if (output.model() != null) {
        return output;
      }
      // An error that the model has without guards is the user's.
      Compiler.Output plain = first ? compile(new Copies(sources)) : output;
      if (first && plain.model() == null) {
        return plain;
      }
      if (!retreat(Message.error(output.messages(), sources.byCopy()))) {
        return output;
      }
    }
  }

  /**
   * Guards the rules at an error's place more simply, or leaves them out. False if none is there.
   */
  private boolean retreat(Message error) {
    List<Integer> failed =
        rules.entrySet().stream()
            .filter(rule -> error.places().stream().anyMatch(rule.getValue().rule()::covers))
            .map(Map.Entry::getKey)
            .toList();
    if (error.text().startsWith("assertion failed")
        && !error.text().matches("(?i).*(reif|bound).*")) {
      return false;
    }
    for (int k : failed) {
      Guarded old = Objects.requireNonNull(rules.remove(k));
      if (!old.uses().isEmpty()) {
        rules.put(k, new Guarded(old.name(), old.rule(), List.of()));
      } else if (!old.rule().loops().isEmpty()) {
        rules.put(k, new Guarded(old.name(), old.rule().whole(), List.of()));
      } else {
        omit(
            old,
            old.name(),
            "MiniZinc cannot compile it apart from the others (" + error.text() + ")");
      }
    }
    return !failed.isEmpty();
  }

  private void omit(Guarded rule, String what, String reason) {
    dpi.omit(rule.rule().place() + ": The constraint " + what + " is left out: " + reason + ".");
  }

  private void add(
      Guarded guarded,
      Map<FlatTerm, List<Call>> markers,
      Inlining inlining,
      MiniZincSentences sentences) {
    ConstraintItem rule = guarded.rule();
    boolean suspected =
        context.holdsSuspects(rule.place().file(), true) || rule.file().equals(sources.main());
    List<String> ids = new ArrayList<>();
    Map<String, List<String>> omitted = new LinkedHashMap<>();
    for (List<Call> calls : markers.values()) {
      context.cancellation().check();
      List<String> values = calls.get(0).argument(1).items().stream().map(FlatTerm::text).toList();
      Instance instance = new Instance(rule, values, markers.size());
      String id = guarded.name() + (values.isEmpty() ? "" : "[" + String.join(",", values) + "]");
      try {
        Constraint formula =
            inlining.implied(
                calls.stream().map(call -> call.argument(3)).toList(),
                text(instance, guarded.uses(), calls.get(0).argument(2).items()));
        sentences.learn(formula, instance);
        instances.put(id, instance);
        ids.add(id);
        if (suspected) {
          dpi.suspect(Sentence.of(id, formula, rule.place()));
        } else {
          dpi.trust(Sentence.of(id, formula, rule.place()));
        }
      } catch (Inlining.Unsupported e) {
        omitted.computeIfAbsent(String.valueOf(e.getMessage()), key -> new ArrayList<>()).add(id);
      }
    }
    omitted.forEach(
        (reason, left) ->
            omit(
                guarded,
                left.get(0)
                    + (left.size() > 1 ? ", with " + (left.size() - 1) + " more instances," : ""),
                reason));
    if (!rule.loops().isEmpty()) {
      dpi.family(new Family(guarded.name(), rule.expression().text(), rule.place(), ids));
    }
  }

  private static String text(Instance instance, List<DataUses.Use> uses, List<FlatTerm> values) {
    List<String> data = new ArrayList<>();
    for (int i = 0; i < uses.size(); i++) {
      String value = values.get(i).text();
      if (!value.isEmpty() && value.length() <= LONGEST_VALUE) {
        data.add(uses.get(i).text() + " = " + value);
      }
    }
    return instance.rule().body().text()
        + (instance.values().isEmpty() ? "" : ", for " + String.join(", ", instance.bindings()))
        + (data.isEmpty() ? "" : ", with " + String.join(", ", data));
  }
}
