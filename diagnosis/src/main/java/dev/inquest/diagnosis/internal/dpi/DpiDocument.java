package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Unfolding;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
    Outline outline,
    Map<Line, Origin<S>> origins,
    Map<String, Sentence<S>> byId)
    implements Document<S> {

  /** The suspects of a line; {@code alone} if it brings nothing else, and so can be written out. */
  record Origin<S>(List<Sentence<S>> suspects, boolean alone, @Nullable Rule rule) {
    /** Returns the id that the line's label or position gives. */
    String name() {
      return rule != null ? rule.name() : suspects.get(0).id();
    }
  }

  /** A line whose suspects are its instances. */
  record Rule(String name, Unfolding unfolding) {}

  @Override
  public byte[] rewrite(Set<String> removed, List<S> added, Path target) {
    var unused = dpi.positions(new TreeSet<>(removed)); // Refuses an id that is no suspect's.
    return subject.encode(new DpiRewriter<>(this, removed, target).text(added));
  }
}
