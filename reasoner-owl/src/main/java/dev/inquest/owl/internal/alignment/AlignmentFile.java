package dev.inquest.owl.internal.alignment;

import dev.inquest.core.input.Input;
import java.util.List;

/** An alignment in one of its formats. */
interface AlignmentFile {
  Input input();

  List<Mapping> mappings();

  /** Returns the file's text without some extents, and with more mappings at its end. */
  String rewrite(List<Extent> removed, List<Link> added);
}
