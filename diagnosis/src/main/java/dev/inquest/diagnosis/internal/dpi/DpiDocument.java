package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Unfolding;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .dpi} file as read.
 *
 * @param origins the suspects that each line of the knowledge section gives, in file order
 * @param byId what {@code @ID} may stand for
 */
record DpiDocument<S>(
    Dpi<S> dpi,
    Input subject,
    DpiOutline outline,
    Map<Line, Origin<S>> origins,
    Map<String, Sentence<S>> byId,
    Includes<S> includes)
    implements Document<S> {

  /**
   * The suspects of a line.
   *
   * @param alone whether it brings nothing else, and so can be written out
   * @param idsThere for an include, the id that each suspect has in the included file
   */
  record Origin<S>(
      List<Sentence<S>> suspects,
      boolean alone,
      @Nullable Rule rule,
      Map<String, String> idsThere) {
    /** Returns the id that the line's label or position gives. */
    String name() {
      return rule != null ? rule.name() : suspects.get(0).id();
    }
  }

  /** A line whose suspects are its instances. */
  record Rule(String name, Unfolding unfolding) {}

  @Override
  public byte[] rewrite(Set<String> removed, List<S> added, Path target) {
    return content(new Amendment<>(removed, Map.of(), added), target, Set.of());
  }

  /**
   * An included file is amended if its result has a place of its own, and else written out here.
   */
  @Override
  public Map<Input, byte[]> amend(Amendment<S> amendment, Function<Input, Path> target) {
    Map<Input, byte[]> files = new LinkedHashMap<>();
    Set<Line> amended = new HashSet<>();
    origins.forEach(
        (line, origin) -> {
          Amendment<S> there = within(origin, amendment);
          if (!there.removed().isEmpty()
              && !target.apply(includes.at(line).file()).equals(target.apply(subject))) {
            files.putAll(includes.at(line).document().amend(there, target));
            amended.add(line);
          }
        });
    byte[] own = content(amendment, target.apply(subject), amended);
    if (files.isEmpty() || !Arrays.equals(own, subject.bytes())) {
      files.put(subject, own);
    }
    return files;
  }

  private Amendment<S> within(Origin<S> origin, Amendment<S> amendment) {
    Map<String, List<S>> gone = new LinkedHashMap<>();
    origin
        .idsThere()
        .forEach(
            (here, there) -> {
              if (amendment.removed().contains(here)) {
                gone.put(there, amendment.inPlaceOf(here));
              }
            });
    Set<String> removed = new LinkedHashSet<>(gone.keySet());
    gone.values().removeIf(List::isEmpty);
    return new Amendment<>(removed, gone, List.of());
  }

  private byte[] content(Amendment<S> amendment, Path target, Set<Line> amended) {
    var unused =
        dpi.positions(new TreeSet<>(amendment.removed())); // Refuses an id that is no suspect's.
    return subject.encode(new DpiRewriter<>(this, amendment, target, amended).text());
  }
}
