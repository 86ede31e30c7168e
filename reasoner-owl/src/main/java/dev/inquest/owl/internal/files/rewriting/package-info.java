/** Writes a repaired ontology file, and checks it by reading it back. */
@NullMarked
package dev.inquest.owl.internal.files.rewriting;

import org.jspecify.annotations.NullMarked;
