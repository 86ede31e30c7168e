package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.internal.input.Ids;
import dev.inquest.diagnosis.internal.input.Quotes;
import dev.inquest.text.TextEdits;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a {@code .dpi} file without some suspects. Any other line changes only where it would
 * otherwise change its meaning: a relative include, or an id that depends on a position.
 */
final class DpiRewriter<S> {
  private final DpiDocument<S> document;
  private final Set<String> removed;
  private final Path target;
  private final String lineEnd;

  /** The suspects without a label that move up, and so get another id. */
  private final Set<String> moved = new HashSet<>();

  private final Set<String> narrowed = new HashSet<>();

  /** Set where a moved suspect would take another's id; each then gets its old id as a label. */
  private final boolean pinned;

  DpiRewriter(DpiDocument<S> document, Set<String> removed, Path target) {
    this.document = document;
    this.removed = removed;
    this.target = target;
    lineEnd = document.subject().lineEnd();
    Set<String> positions = new HashSet<>();
    int position = 0;
    for (var origin : document.origins().entrySet()) {
      Line line = origin.getKey();
      int kept = kept(origin.getValue()).size();
      position += line.isInclude() ? kept : Math.min(1, kept);
      String id = Integer.toString(position);
      if (kept > 0
          && !line.isInclude()
          && line.statement().label().isEmpty()
          && !id.equals(origin.getValue().name())) {
        moved.add(origin.getValue().name());
        origin.getValue().suspects().forEach(suspect -> moved.add(suspect.id()));
        positions.add(id);
      }
      if (kept < origin.getValue().suspects().size() && origin.getValue().rule() != null) {
        narrowed.add(origin.getValue().name());
      }
    }
    pinned =
        positions.stream()
            .anyMatch(
                id ->
                    document.byId().containsKey(id)
                        && !moved.contains(id)
                        && !removed.contains(id));
  }

  String text(List<S> added) {
    List<Line> lines = document.outline().lines();
    Line last =
        lines.stream()
            .filter(line -> line.section().equals(Outline.KNOWLEDGE) && !line.content().isEmpty())
            .reduce((a, b) -> b)
            .orElse(null);
    String text = document.subject().text();
    TextEdits edits = new TextEdits(text, lineEnd);
    int start = 0;
    for (Line line : lines) {
      int end = start + line.raw().length();
      edits.replace(start, end, rewritten(line));
      if (line.equals(last)) {
        edits.insertLinesBelow(start, additions(added));
      }
      start = end;
    }
    if (last == null && !added.isEmpty()) {
      edits.insertLinesBelow(text.length(), "[knowledge]" + lineEnd + additions(added));
    }
    return edits.apply();
  }

  private String additions(List<S> added) {
    Ids ids = new Ids();
    document.byId().keySet().forEach(ids::take);
    document.dpi().tests().forEach(test -> test.sentences().forEach(s -> ids.take(s.id())));
    return added.stream()
        .map(
            formula ->
                ids.fresh("added") + " := " + document.dpi().syntax().print(formula) + lineEnd)
        .collect(Collectors.joining());
  }

  private String rewritten(Line line) {
    DpiDocument.Origin<S> origin = document.origins().get(line);
    DpiDocument.Rule rule = origin == null ? null : origin.rule();
    if (origin != null
        && kept(origin).size() < origin.suspects().size()
        && (rule == null || kept(origin).isEmpty())) {
      return writtenOut(line, origin);
    }
    if (line.isInclude()) {
      return relocated(line);
    }
    if (origin != null) {
      String id = origin.name();
      String text = line.statement().text();
      String head = line.content().substring(0, line.content().length() - text.length());
      if (pinned && moved.contains(id)) {
        head = id + (head.isEmpty() ? " := " : " ") + head;
      }
      String content = head + (rule != null && narrowed.contains(id) ? narrow(rule) : text);
      return content.equals(line.content()) ? line.raw() : line.with(content);
    }
    return line.isInTests() && line.content().contains("@") ? resolved(line) : line.raw();
  }

  private String narrow(DpiDocument.Rule rule) {
    return rule.unfolding()
        .without(
            rule.unfolding().instances().keySet().stream()
                .filter(index -> removed.contains(rule.name() + "[" + index + "]"))
                .collect(Collectors.toSet()));
  }

  private List<Sentence<S>> kept(DpiDocument.Origin<S> origin) {
    return origin.suspects().stream().filter(s -> !removed.contains(s.id())).toList();
  }

  /**
   * Replaces a line by those of its suspects that stay. An included file itself is never changed.
   */
  private String writtenOut(Line line, DpiDocument.Origin<S> origin) {
    if (!origin.alone()) {
      throw new InputException(
          line.source(),
          "a sentence to remove stands in "
              + line.included()
              + ", which holds more than suspects or shares them with another include",
          "Repair that file itself.");
    }
    return kept(origin).stream()
        .map(s -> Statement.write(s.id(), s, printed(s)) + lineEnd)
        .collect(Collectors.joining());
  }

  private String relocated(Line line) {
    Path from = document.subject().path().toAbsolutePath().normalize().getParent();
    Path to = target.toAbsolutePath().normalize().getParent();
    if (line.included().isAbsolute() || from == null || to == null || from.equals(to)) {
      return line.raw();
    }
    Path file = from.resolve(line.included()).normalize();
    // On Windows, no relative path leads to another drive.
    Path relative = Objects.equals(to.getRoot(), file.getRoot()) ? to.relativize(file) : file;
    String path = relative.toString().replace(File.separatorChar, '/');
    boolean plain = path.chars().noneMatch(c -> "#'".indexOf(c) >= 0);
    return line.with("@include " + (plain ? path : '"' + path + '"'));
  }

  /** Spells out each {@code @ID} that would name no sentence, or another one. */
  private String resolved(Line line) {
    String text = line.statement().text();
    StringJoiner changed = new StringJoiner(";");
    for (String part : Quotes.split(text, ';')) {
      String word = part.strip();
      Sentence<S> named =
          word.startsWith("@") ? document.byId().get(word.substring(1).strip()) : null;
      changed.add(named != null && !keepsId(named) ? part.replace(word, printed(named)) : part);
    }
    String content = line.content().substring(0, line.content().length() - text.length()) + changed;
    return content.equals(line.content()) ? line.raw() : line.with(content);
  }

  private boolean keepsId(Sentence<S> sentence) {
    return isOwn(sentence)
        && !removed.contains(sentence.id())
        && !narrowed.contains(sentence.id())
        && (pinned || !moved.contains(sentence.id()));
  }

  private boolean isOwn(Sentence<S> sentence) {
    return sentence.source().file().equals(document.subject().name());
  }

  /** Another file's text may be in another format, so only this file's is taken as written. */
  private String printed(Sentence<S> sentence) {
    return isOwn(sentence)
        ? document.dpi().text(sentence)
        : document.dpi().syntax().print(sentence.formula());
  }
}
