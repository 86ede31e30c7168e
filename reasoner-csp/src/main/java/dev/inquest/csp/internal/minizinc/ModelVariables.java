package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.flatzinc.Call;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.FlatTerm;
import dev.inquest.csp.internal.flatzinc.FlatVariable;
import dev.inquest.csp.internal.flatzinc.Inlining;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Symbol;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variables that a model declares, and what its declarations alone demand of them. */
final class ModelVariables {
  /** One variable, with what stands for it in the FlatZinc of one run. */
  private record Cell(Declaration declaration, String name, FlatTerm term, boolean isBool) {}

  private final List<Declaration> declarations;
  private final Map<String, Variable> byName = new HashMap<>();
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<Variable, Declaration> declaredBy = new HashMap<>();

  /** Declares them, from a run without constraints. */
  ModelVariables(
      List<Declaration> declarations, FlatModel flat, CspSyntax syntax, ReadContext context) {
    this.declarations = declarations;
    IdentityHashMap<Declaration, Map<Integer, Symbol>> enums = enums(flat);
    Set<String> warned = new HashSet<>();
    for (Cell cell : cells(flat)) {
      Declaration declaration = cell.declaration();
      try {
        Domain domain;
        if (cell.term() instanceof FlatTerm.Name name) {
          domain = flat.variable(name.name()).domain();
          if (flat.variable(name.name()).isUnbounded() && warned.add(declaration.name())) {
            context.warn(declaration.place(), FlatVariable.unbounded(declaration.name()));
          }
        } else {
          domain =
              cell.isBool()
                  ? Domain.BOOL
                  : Domain.range(cell.term().number(), cell.term().number());
        }
        Map<Integer, Symbol> names = enums.getOrDefault(declaration, Map.of());
        if (domain.size() <= names.size() && domain.values().allMatch(names::containsKey)) {
          domain = Domain.ofSymbols(domain.values().mapToObj(names::get).toList());
        }
        Variable variable = syntax.variable(cell.name(), domain);
        byName.put(cell.name(), variable);
        declaredBy.put(variable, declaration);
      } catch (InputException e) {
        throw e.at(declaration.place());
      }
    }
  }

  private Declaration declaration(Call marker) {
    return declarations.get((int) marker.argument(0).number());
  }

  private IdentityHashMap<Declaration, Map<Integer, Symbol>> enums(FlatModel flat) {
    IdentityHashMap<Declaration, Map<Integer, Symbol>> enums = new IdentityHashMap<>();
    for (Call call : flat.calls("inquest_names")) {
      Map<Integer, Symbol> names = new HashMap<>();
      for (int i = 0; i < call.argument(1).items().size(); i++) {
        int code = (int) call.argument(1).items().get(i).number();
        String name = call.argument(2).items().get(i).text();
        if (!name.equals(Integer.toString(code))) {
          names.put(code, symbols.computeIfAbsent(name, key -> new Symbol(key, code, false)));
        }
      }
      enums.put(declaration(call), names);
    }
    return enums;
  }

  private List<Cell> cells(FlatModel flat) {
    Map<FlatTerm, Map<Long, List<String>>> indices = new HashMap<>();
    for (Call call : flat.calls("inquest_indices")) {
      indices
          .computeIfAbsent(call.argument(0), key -> new TreeMap<>())
          .put(
              call.argument(1).number(),
              call.argument(2).items().stream().map(FlatTerm::text).toList());
    }
    List<Call> markers = new ArrayList<>(flat.calls("inquest_truths"));
    markers.addAll(flat.calls("inquest_numbers"));
    markers.sort(Comparator.comparingLong(call -> call.argument(0).number()));
    List<Cell> cells = new ArrayList<>();
    for (Call call : markers) {
      List<FlatTerm> terms = call.argument(2).items();
      String part = call.argument(1).text();
      List<String> names =
          FlatModel.cells(
              declaration(call).name(),
              List.copyOf(indices.getOrDefault(call.argument(0), Map.of()).values()));
      for (int i = 0; i < terms.size(); i++) {
        String name = part.isEmpty() ? names.get(i) : part + "(" + names.get(i) + ")";
        cells.add(new Cell(declaration(call), name, terms.get(i), call.name().endsWith("truths")));
      }
    }
    return cells;
  }

  /** Returns a variable, by a name such as {@code x[1][2]}, or the value of an enum. */
  Optional<Expression> find(String name) {
    return Optional.ofNullable(byName.containsKey(name) ? byName.get(name) : symbols.get(name));
  }

  /** Reads the constraints of a run, over these variables. */
  Inlining inline(FlatModel flat, Cancellation cancellation) {
    Map<String, Variable> own = new HashMap<>();
    for (Cell cell : cells(flat)) {
      cell.term().variables().forEach(name -> own.putIfAbsent(name, byName.get(cell.name())));
    }
    return new Inlining(
        flat,
        flat.calls().stream().filter(call -> !call.name().startsWith("inquest_")).toList(),
        own,
        flat.calls("inquest_instance").stream()
            .flatMap(call -> call.argument(3).variables())
            .collect(Collectors.toSet()),
        cancellation);
  }

  /** Trusts what the run without constraints demands, and names what that leaves out. */
  void trust(FlatModel flat, Dpi.Builder<Constraint> dpi, Cancellation cancellation) {
    Inlining inlining = inline(flat, cancellation);
    List<List<Expression>> groups = new ArrayList<>(inlining.unguarded());
    Map<FlatTerm, Variable> first = new HashMap<>();
    Set<String> read = new HashSet<>();
    for (Cell cell : cells(flat)) {
      Variable variable = Objects.requireNonNull(byName.get(cell.name()));
      Expression same =
          cell.term() instanceof FlatTerm.Whole fixed
              ? new Constant(fixed.number())
              : first.putIfAbsent(cell.term(), variable);
      if (same != null && variable.domain().size() > 1) {
        groups.add(List.of(Operation.of(Operator.EQ, variable, same)));
      }
    }
    Map<Source, List<Expression>> byPlace = new LinkedHashMap<>();
    groups.forEach(
        group -> byPlace.computeIfAbsent(place(group), key -> new ArrayList<>()).addAll(group));
    int count = 0;
    for (Map.Entry<Source, List<Expression>> entry : byPlace.entrySet()) {
      String text =
          declarations.stream()
              .filter(d -> d.isVariable() && d.place().equals(entry.getKey()))
              .map(d -> d.item().text())
              .collect(Collectors.joining(", "));
      dpi.trust(
          Sentence.of(
              "declared-" + ++count,
              Inlining.constraint(
                  List.of(), entry.getValue(), text.isEmpty() ? "the declarations" : text),
              entry.getKey()));
    }
    Stream.of("inquest_numbers", "inquest_truths")
        .flatMap(marker -> flat.calls(marker).stream())
        .forEach(call -> read.add(declaration(call).name()));
    declarations.stream()
        .filter(d -> d.isVariable() && !read.contains(d.name()))
        .forEach(
            d ->
                dpi.omit(
                    d.place()
                        + ": The variable '"
                        + d.name()
                        + "' is left out: it is a float or a set."));
    inlining
        .reasons()
        .forEach(why -> dpi.omit("A definition of a variable is left out: " + why + "."));
  }

  /** Returns the declaration that a condition is likely to come from: the last one with a value. */
  private Source place(List<Expression> group) {
    return group.stream()
        .flatMap(condition -> condition.variables().stream())
        .filter(declaredBy::containsKey)
        .sorted(Comparator.comparingInt(variable -> -variable.index()))
        .map(declaredBy::get)
        .min(Comparator.comparing(declaration -> declaration.item().find("=") < 0))
        .map(Declaration::place)
        .orElse(Source.NONE);
  }
}
