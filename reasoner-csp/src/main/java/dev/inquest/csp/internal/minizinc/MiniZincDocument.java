package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.flatzinc.Comments;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.text.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A MiniZinc model. Its repair changes or comments out an item, or excepts instances of it. */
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
    return write(file(instances(removed)), new Amendment<>(removed, Map.of(), added), target);
  }

  @Override
  public Map<Input, byte[]> amend(Amendment<Constraint> amendment, Function<Input, Path> target) {
    Set<SourceFile> files = new LinkedHashSet<>();
    instances(amendment.removed()).forEach(instance -> files.add(instance.rule().file()));
    if (files.isEmpty()) {
      files.add(sources.main());
    }
    Map<Input, byte[]> written = new LinkedHashMap<>();
    for (SourceFile file : files) {
      List<Constraint> added = written.isEmpty() ? amendment.added() : List.of();
      written.put(
          file.input(),
          write(
              file,
              new Amendment<>(amendment.removed(), amendment.replaced(), added),
              target.apply(file.input())));
    }
    return written;
  }

  private byte[] write(SourceFile file, Amendment<Constraint> amendment, Path target) {
    Input input = file.input();
    String text = input.text();
    TextEdits edits = new TextEdits(text, input.lineEnd());
    IdentityHashMap<ConstraintItem, Map<String, Instance>> byRule = new IdentityHashMap<>();
    for (Sentence<Constraint> suspect : dpi.suspects(dpi.positions(amendment.removed()))) {
      Instance one = Objects.requireNonNull(instances.get(suspect.id()));
      if (one.rule().file().equals(file)) {
        byRule.computeIfAbsent(one.rule(), key -> new LinkedHashMap<>()).put(suspect.id(), one);
      }
    }
    List<ConstraintItem> rules = new ArrayList<>(byRule.keySet());
    rules.sort(Comparator.comparingInt(rule -> rule.item().start()));
    for (ConstraintItem rule : rules) {
      Map<String, Instance> gone = Objects.requireNonNull(byRule.get(rule));
      List<Instance> some = List.copyOf(gone.values());
      List<String> fresh =
          gone.keySet().stream()
              .flatMap(id -> amendment.inPlaceOf(id).stream())
              .map(sentences::code)
              .distinct()
              .toList();
      int end = file.end(rule.item());
      if (some.size() < some.get(0).siblings()) {
        except(edits, rule, some);
        if (end == rule.item().end() && !fresh.isEmpty()) {
          edits.replace(end, end, ";");
        }

        gone.forEach(
            (id, one) ->
                amendment
                    .inPlaceOf(id)
                    .forEach(
                        formula ->
                            Comments.insertAfter(
                                edits,
                                text,
                                end,
                                edits.indentation(rule.item().start())
                                    + "constraint :: \""
                                    + id.replace("\\", "\\\\").replace("\"", "\\\"")
                                    + "\" "
                                    + sentences.code(formula)
                                    + ";")));
      } else if (fresh.isEmpty()) {
        Comments.commentOut(edits, text, rule.item().start(), end);
      } else {
        replace(
            edits,
            text,
            rule,
            fresh.size() == 1 ? fresh.get(0) : "(" + String.join(") /\\ (", fresh) + ")");
      }
    }
    List<Span> items = file.items();
    // The last item may lack its semicolon.
    int last = items.isEmpty() ? text.length() : items.get(items.size() - 1).start();
    int at = items.isEmpty() || !items.get(items.size() - 1).get(0).is("constraint") ? last : 0;
    amendment
        .added()
        .forEach(formula -> edits.insertLines(at, "constraint " + sentences.code(formula) + ";"));
    keepIncludes(edits, file, target);
    return input.encode(edits.apply());
  }

  /** Changes only the words that differ, so that the item keeps its name, layout and comments. */
  private static void replace(TextEdits edits, String text, ConstraintItem rule, String code) {
    Span old = rule.expression();
    Span fresh = MiniZincSentences.source(code).tokens();
    String label = '"' + rule.label() + '"';
    if (!rule.label().isEmpty() && !rule.item().get(1).is("::") && !code.contains(label)) {
      edits.replace(rule.item().get(0).end(), rule.item().get(0).end(), " :: " + label);
    }
    // One word at least is replaced by one at least, so that the spaces around them fit.
    int room = Math.min(old.size(), fresh.size()) - 1;
    int before = 0;
    while (before < room && old.get(before).is(fresh.get(before).text())) {
      before++;
    }
    int after = 0;
    while (before + after < room
        && old.get(old.size() - 1 - after).is(fresh.get(fresh.size() - 1 - after).text())) {
      after++;
    }
    Span gone = old.slice(before, old.size() - after);
    Span come = fresh.slice(before, fresh.size() - after);
    StringBuilder instead = new StringBuilder();
    for (int i = 1; i < gone.size(); i++) {
      String gap = text.substring(gone.get(i - 1).end(), gone.get(i).start());
      instead.append(gap.isBlank() ? "" : gap);
    }
    boolean spaceBefore =
        before > 0
            && old.get(before - 1).end() == gone.start()
            && fresh.get(before - 1).end() < come.start();
    boolean spaceAfter =
        after > 0
            && old.get(old.size() - after).start() == gone.end()
            && fresh.get(fresh.size() - after).start() > come.end();
    boolean glued = before == 0 && !Character.isWhitespace(text.charAt(gone.start() - 1));
    instead
        .append(spaceBefore || glued ? " " : "")
        .append(code, come.start(), come.end())
        .append(spaceAfter ? " " : "");
    edits.replace(gone.start(), gone.end(), instead.toString());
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
