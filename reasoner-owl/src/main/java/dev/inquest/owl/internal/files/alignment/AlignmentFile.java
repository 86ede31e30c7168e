package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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

  /** Returns the file's text without some extents, and with more mappings at its end. */
  String rewrite(List<RemovableSpan> removed, List<Link> added, Path target);
}
