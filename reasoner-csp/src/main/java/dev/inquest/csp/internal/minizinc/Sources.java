package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.Token;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model with its own includes and its data, all read through the loader. */
final class Sources {
  /** These belong to one solver, and hold annotations for its search. */
  private static final Set<String> SOLVER_FILES = Set.of("gecode.mzn", "chuffed.mzn");

  /** An include of one of the user's files, by the string that names it. */
  record Include(SourceFile file, Token name, SourceFile included) {}

  /** An item that no copy has. */
  record Dropped(SourceFile file, Span item) {}

  final List<SourceFile> models = new ArrayList<>();
  final List<SourceFile> data = new ArrayList<>();
  final List<Include> includes = new ArrayList<>();
  final List<Dropped> dropped = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();
  final List<ConstraintItem> rules = new ArrayList<>();

  private final Map<Path, SourceFile> byPath = new HashMap<>();
  private final List<Dropped> constraints = new ArrayList<>();
  private final ReadContext context;
  private final Compiler compiler;

  Sources(Input main, List<Input> dataFiles, ReadContext context, Compiler compiler) {
    this.context = context;
    this.compiler = compiler;
    read(main);
    for (Input input : dataFiles) {
      String ending = input.extension().equals("json") ? ".json" : ".dzn";
      SourceFile file = new SourceFile(input, "inquest_data" + data.size() + ending);
      file.refuseIncludes(file.tokens());
      data.add(file);
    }
    Set<String> varying =
        declarations.stream()
            .filter(Declaration::varies)
            .map(Declaration::name)
            .collect(Collectors.toSet());
    constraints.forEach(c -> rules.add(ConstraintItem.of(c.file(), c.item(), varying::contains)));
  }

  SourceFile main() {
    return models.get(0);
  }

  private SourceFile read(Input input) {
    SourceFile file = new SourceFile(input, "inquest_model" + models.size() + ".mzn");
    models.add(file);
    byPath.put(input.path().toAbsolutePath().normalize(), file);
    for (Span item : file.items()) {
      context.cancellation().check();
      if (item.get(0).is("include")
          && item.size() == 2
          && item.get(1).kind() == Token.Kind.STRING) {
        include(file, item);
        continue;
      }
      file.refuseIncludes(item);
      if (item.get(0).is("constraint")) {
        constraints.add(new Dropped(file, item));
      } else if (item.get(0).is("solve") || item.get(0).is("output")) {
        drop(file, item);
      } else {
        Declaration.of(file, item).ifPresent(declarations::add);
      }
    }
    return file;
  }

  private void drop(SourceFile file, Span item) {
    if (item.find("constraint") >= 0) {
      throw new InputException(
          file.place(item.start()), "this item has no ';' at its end", "Add the semicolon.");
    }
    if (item.find("minimize") >= 0 || item.find("maximize") >= 0) {
      context.warn(file.place(item.start()), FlatModel.OBJECTIVE_IGNORED);
    }
    dropped.add(new Dropped(file, item));
  }

  private void include(SourceFile file, Span item) {
    String name = item.get(1).unquoted();
    Source place = file.place(item.start());
    try {
      Path path = file.input().path().resolveSibling(name).normalize();
      Path absolute = path.toAbsolutePath().normalize();
      SourceFile known = byPath.get(absolute);
      if (known == null && !context.list(absolute.resolveSibling("")).contains(absolute)) {
        if (compiler.isStandard(item.get(1).text().replaceAll("^\"|\"$", ""))) {
          return;
        }
        if (SOLVER_FILES.contains(name)) {
          dropped.add(new Dropped(file, item));
          return;
        }
      }
      includes.add(new Include(file, item.get(1), known != null ? known : read(open(path, place))));
    } catch (InvalidPathException e) {
      throw new InputException(place, "the include names no file", "Correct its path.");
    }
  }

  private Input open(Path path, Source place) {
    try {
      return context.open(path);
    } catch (InputException e) {
      throw new InputException(place, "cannot include " + path + ": " + e.problem(), e.remedy());
    }
  }

  /** Returns the files by the names of their copies. */
  Map<String, SourceFile> byCopy() {
    return Stream.concat(models.stream(), data.stream())
        .collect(Collectors.toMap(SourceFile::copy, file -> file));
  }
}
