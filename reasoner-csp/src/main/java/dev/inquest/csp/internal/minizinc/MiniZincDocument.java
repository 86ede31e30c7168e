package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.flatzinc.Comments;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A MiniZinc model. Its repair comments out an item, or excepts instances with a where. */
record MiniZincDocument(
    Dpi<Constraint> dpi,
    Sources sources,
    Map<String, Instance> instances,
    MiniZincSentences sentences)
    implements Document<Constraint> {
  @Override
  public Input subject() {
    return sources.main().input();
  }

  @Override
  public Input subject(Set<String> removed) {
    return file(instances(removed)).input();
  }

  private List<Instance> instances(Set<String> removed) {
    return dpi.suspects(dpi.positions(removed)).stream()
        .map(suspect -> Objects.requireNonNull(instances.get(suspect.id())))
        .toList();
  }

  private SourceFile file(List<Instance> removed) {
    List<SourceFile> files =
        removed.stream().map(instance -> instance.rule().file()).distinct().toList();
    if (files.size() > 1) {
      throw new InputException(
          subject().line(0),
          "the constraints to remove lie in several files: "
              + files.stream().map(file -> file.input().name()).collect(Collectors.joining(", ")),
          "A repair writes one file. Comment them out by hand.");
    }
    return files.isEmpty() ? sources.main() : files.get(0);
  }

  @Override
  public byte[] rewrite(Set<String> removed, List<Constraint> added, Path target) {
    List<Instance> gone = instances(removed);
    SourceFile file = file(gone);
    Input input = file.input();
    String text = input.text();
    TextEdits edits = new TextEdits(text, input.lineEnd());
    IdentityHashMap<ConstraintItem, List<Instance>> byRule = new IdentityHashMap<>();
    gone.forEach(one -> byRule.computeIfAbsent(one.rule(), key -> new ArrayList<>()).add(one));
    List<ConstraintItem> rules = new ArrayList<>(byRule.keySet());
    rules.sort(Comparator.comparingInt(rule -> rule.item().start()));
    for (ConstraintItem rule : rules) {
      List<Instance> some = Objects.requireNonNull(byRule.get(rule));
      if (some.size() == some.get(0).siblings()) {
        Comments.commentOut(edits, text, rule.item().start(), file.end(rule.item()));
      } else {
        except(edits, rule, some);
      }
    }
    List<Span> items = file.items();
    // The last item may lack its semicolon.
    int last = items.isEmpty() ? text.length() : items.get(items.size() - 1).start();
    int at = items.isEmpty() || !items.get(items.size() - 1).get(0).is("constraint") ? last : 0;
    added.forEach(formula -> edits.insertLines(at, "constraint " + sentences.code(formula) + ";"));
    keepIncludes(edits, file, target);
    return input.encode(edits.apply());
  }

  private static void except(TextEdits edits, ConstraintItem rule, List<Instance> instances) {
    String condition =
        instances.stream()
            .map(instance -> "not (" + String.join(" /\\ ", instance.bindings()) + ")")
            .collect(Collectors.joining(" /\\ "));
    List<Span> generators = rule.loops().get(rule.loops().size() - 1).split(",");
    Span last = generators.get(generators.size() - 1);
    int where = last.find("where");
    if (where < 0) {
      edits.replace(last.end(), last.end(), " where " + condition);
    } else {
      edits.replace(last.get(where + 1).start(), last.get(where + 1).start(), "(");
      edits.replace(last.end(), last.end(), ") /\\ " + condition);
    }
  }

  /** A copy in another folder must still find what it includes. */
  private void keepIncludes(TextEdits edits, SourceFile file, Path target) {
    Path folder = target.toAbsolutePath().normalize().resolveSibling("");
    for (Sources.Include include : sources.includes) {
      Path included = include.included().input().path().toAbsolutePath().normalize();
      if (include.file().equals(file)
          && !folder.resolve(include.name().unquoted()).normalize().equals(included)) {
        String path =
            folder.relativize(included).toString().replace('\\', '/').replace("\"", "\\\"");
        edits.replace(include.name().start(), include.name().end(), '"' + path + '"');
      }
    }
  }
}
