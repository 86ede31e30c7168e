/** Ontologies and alignments as files: reading them, finding each axiom's place, and rewriting. */
@NullMarked
package dev.inquest.owl.internal.files;

import org.jspecify.annotations.NullMarked;
