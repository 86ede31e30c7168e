package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Option;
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
import java.util.stream.Stream;

/**
 * Writes a {@code .dpi} file with some suspects removed or replaced. Any other line changes only
 * where it would otherwise change its meaning: a relative include, or an id that depends on a
 * position.
 */
final class DpiRewriter<S> {
  private final DpiDocument<S> document;
  private final Amendment<S> amendment;
  private final Set<String> removed;

  /** The includes whose files take their own part of the change. */
  private final Set<Line> amended;

  private final Ids ids = new Ids();
  private final Path target;
  private final String lineEnd;

  /** The suspects without a label that move, and so get another id. */
  private final Set<String> moved = new HashSet<>();

  private final Set<String> narrowed = new HashSet<>();

  /** Set where a moved suspect would take another's id; each then gets its old id as a label. */
  private final boolean pinned;

  DpiRewriter(DpiDocument<S> document, Amendment<S> amendment, Path target, Set<Line> amended) {
    this.document = document;
    this.amendment = amendment;
    this.target = target;
    this.amended = amended;
    removed = amendment.removed();
    lineEnd = document.subject().lineEnd();
    document.byId().keySet().forEach(ids::take);
    document.dpi().families().forEach(family -> ids.take(family.name()));
    document.dpi().tests().forEach(test -> test.sentences().forEach(s -> ids.take(s.id())));
    Set<String> positions = new HashSet<>();
    int position = 0;
    // Another format may state one replacement as several sentences.
    boolean counted = true;
    for (var origin : document.origins().entrySet()) {
      Line line = origin.getKey();
      int kept = kept(origin.getValue()).size();
      int incoming = incoming(origin.getValue()).size();
      String id = Integer.toString(position + 1);
      position += incoming + (line.isInclude() ? kept : Math.min(1, kept));
      if (amended.contains(line)) {
        counted &= incoming == 0;
        moved.addAll(origin.getValue().idsThere().keySet());
      }
      if (kept + incoming > 0
          && !line.isInclude()
          && line.statement().label().isEmpty()
          && !(counted && id.equals(origin.getValue().name()))) {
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
                        && (!removed.contains(id) || !amendment.inPlaceOf(id).isEmpty()));
  }

  String text() {
    List<S> added = amendment.added();
    List<Line> lines = document.outline().lines();
    Line last =
        lines.stream()
            .filter(
                line -> line.section().equals(DpiOutline.KNOWLEDGE) && !line.content().isEmpty())
            .reduce((a, b) -> b)
            .orElse(null);
    String text = document.subject().text();
    TextEdits edits = new TextEdits(text, lineEnd);
    int start = 0;
    for (Line line : lines) {
      int end = start + line.raw().length();
      edits.replace(start, end, rewritten(line));
      edits.insertLinesBelow(start, further(line) + (line.equals(last) ? additions(added) : ""));
      start = end;
    }
    if (last == null && !added.isEmpty()) {
      edits.insertLinesBelow(text.length(), "[knowledge]" + lineEnd + additions(added));
    }
    return edits.apply();
  }

  private String additions(List<S> added) {
    return added.stream()
        .map(
            formula ->
                ids.fresh("added") + " := " + document.dpi().syntax().print(formula) + lineEnd)
        .collect(Collectors.joining());
  }

  private String rewritten(Line line) {
    DpiDocument.Origin<S> origin = document.origins().get(line);
    DpiDocument.Rule rule = origin == null ? null : origin.rule();
    if (line.isInclude()) {
      return origin == null || amended.contains(line) || kept(origin).equals(origin.suspects())
          ? relocated(line)
          : writtenOut(line, origin);
    }
    if (origin != null) {
      String id = origin.name();
      String text = line.statement().text();
      String head = line.content().substring(0, line.content().length() - text.length());
      if (pinned && moved.contains(id)) {
        head = id + (head.isEmpty() ? " := " : " ") + head;
      }
      if (kept(origin).isEmpty() && !origin.suspects().isEmpty()) {
        List<Sentence<S>> incoming = incoming(origin);
        return incoming.isEmpty() ? "" : line.with(head + print(incoming.get(0)));
      }
      String content = head + (rule != null && narrowed.contains(id) ? narrow(rule) : text);
      return content.equals(line.content()) ? line.raw() : line.with(content);
    }
    return line.isInTests() && line.content().contains("@") ? resolved(line) : line.raw();
  }

  /** Returns the replacements of a line's suspects, each with the id and attributes of the old. */
  private List<Sentence<S>> incoming(DpiDocument.Origin<S> origin) {
    return origin.suspects().stream().flatMap(this::incoming).toList();
  }

  private Stream<Sentence<S>> incoming(Sentence<S> old) {
    return amendment.inPlaceOf(old.id()).stream()
        .map(
            formula ->
                new Sentence<>(
                    old.id(), formula, null, old.source(), old.probability(), old.cost()));
  }

  /** Returns the lines for the replacements that the old line has no room for. */
  private String further(Line line) {
    DpiDocument.Origin<S> origin = document.origins().get(line);
    if (origin == null || line.isInclude()) {
      return "";
    }
    String indent = line.raw().substring(0, line.start());
    return incoming(origin).stream()
        .skip(kept(origin).isEmpty() ? 1 : 0)
        .map(s -> indent + Statement.write(freshLabel(s), s, print(s)) + lineEnd)
        .collect(Collectors.joining());
  }

  /** An instance rest[ana,2] gives rest-ana-2, as a label has no comma. */
  private String freshLabel(Sentence<S> sentence) {
    return ids.fresh(sentence.id().replaceAll("[\\[,]", "-").replace("]", ""));
  }

  private String print(Sentence<S> sentence) {
    return document.dpi().syntax().print(sentence.formula());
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

  /** Replaces an include by its suspects as they will be, and leaves the file itself as it is. */
  private String writtenOut(Line line, DpiDocument.Origin<S> origin) {
    if (!origin.alone()) {
      throw new InputException(
          line.source(),
          "a sentence to remove stands in "
              + line.included()
              + ", which holds more than suspects or shares them with another include",
          "Repair that file itself, or change it too with " + Option.mention("in-place") + ".");
    }
    StringBuilder lines = new StringBuilder();
    for (Sentence<S> old : origin.suspects()) {
      List<Sentence<S>> now = removed.contains(old.id()) ? incoming(old).toList() : List.of(old);
      for (int i = 0; i < now.size(); i++) {
        String label = i == 0 ? old.id() : freshLabel(old);
        lines.append(Statement.write(label, old, printed(now.get(i)))).append(lineEnd);
      }
    }
    return lines.toString();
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
    return isOwn(sentence) ? document.dpi().text(sentence) : print(sentence);
  }
}
