package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.diagnosis.internal.input.Joiner.Identity;
import dev.inquest.diagnosis.internal.input.Logics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The files that one {@code .dpi} file includes, by their lines. */
final class Includes<S> {
  /** An included file, and the problem in it. */
  record Included<S>(Document<S> document) {
    Input file() {
      return document.subject();
    }

    Dpi<S> dpi() {
      return document.dpi();
    }
  }

  private final Map<Line, Included<S>> files = new HashMap<>();
  private final Map<Line, List<Sentence<S>>> suspects = new HashMap<>();
  private final Set<Line> overlapping = new HashSet<>();

  /** Reads the files, the trusted ones first. */
  Includes(Input input, DpiOutline outline, String logic, ReadContext context) {
    Stream.concat(Stream.of(DpiOutline.BACKGROUND), DpiOutline.SECTIONS.stream())
        .distinct()
        .flatMap(section -> outline.body(section).stream())
        .filter(Line::isInclude)
        .forEach(line -> files.put(line, read(input, line, logic, context)));
    Map<Identity<S>, Line> bringers = new HashMap<>();
    for (Line line : outline.body(DpiOutline.KNOWLEDGE)) {
      if (line.isInclude()) {
        suspects.put(line, newSuspects(line, bringers));
      }
    }
  }

  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  private static <S> Included<S> read(Input input, Line line, String logic, ReadContext context) {
    try {
      Document<?> document = context.include(input.path().resolveSibling(line.included()));
      var unused = Logics.same(logic, document);
      return new Included<>((Document<S>) document);
    } catch (InputException e) {
      if (e.source().line() > 0) {
        throw e;
      }
      String file = e.source().file();
      throw new InputException(
          line.source(), (file.isEmpty() ? "" : file + ": ") + e.problem(), e.remedy());
    }
  }

  private List<Sentence<S>> newSuspects(Line line, Map<Identity<S>, Line> bringers) {
    List<Sentence<S>> fresh = new ArrayList<>();
    for (Sentence<S> suspect : at(line).dpi().knowledge()) {
      Line first = bringers.putIfAbsent(Identity.of(suspect), line);
      if (first == null) {
        fresh.add(suspect);
      } else if (!first.equals(line)) {
        overlapping.add(first);
        overlapping.add(line);
      }
    }
    return fresh;
  }

  Included<S> at(Line line) {
    return Objects.requireNonNull(files.get(line));
  }

  /** Returns the suspects that a line of the knowledge section brings, and no earlier one does. */
  List<Sentence<S>> suspects(Line line) {
    return Objects.requireNonNull(suspects.get(line));
  }

  /** Tells whether a line brings nothing but its {@link #suspects}, and no other line has them. */
  boolean bringsOnlyItsSuspects(Line line) {
    Dpi<S> dpi = at(line).dpi();
    return !overlapping.contains(line)
        && dpi.background().isEmpty()
        && dpi.tests().isEmpty()
        && dpi.probes().isEmpty()
        && dpi.omissions().isEmpty();
  }
}
