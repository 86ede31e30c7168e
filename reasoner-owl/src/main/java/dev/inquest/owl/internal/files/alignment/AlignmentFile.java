package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.input.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** An alignment in one of its formats. */
interface AlignmentFile {
  Input input();

  List<Mapping> mappings();

  /**
   * Returns the prefix's IRI with which a name is written, which is empty for a full IRI. There is
   * none in a format whose names must all come from the ontologies.
   */
  default Optional<String> namespace(String iri) {
    return Optional.empty();
  }

  /**
   * Returns the file's text with links in place of some mappings, and with more at its end. A link
   * keeps all but the relation of a mapping that it replaces, if {@code relations} gives one.
   *
   * @param relations tells what a link claims of a mapping's two entities, if it is about them
   */
  String rewrite(
      Map<Mapping, List<Link>> removed,
      BiFunction<Mapping, Link, Optional<MappingRelation>> relations,
      List<Link> added,
      Path target);
}
