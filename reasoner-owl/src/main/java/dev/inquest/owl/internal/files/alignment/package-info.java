/** Alignments between ontologies: their mappings as suspects, read from RDF or SSSOM. */
@NullMarked
package dev.inquest.owl.internal.files.alignment;

import org.jspecify.annotations.NullMarked;
