/** Ontology files: telling their syntax, reading them with their imports, and writing a repair. */
@NullMarked
package dev.inquest.owl.internal.files.reading;

import org.jspecify.annotations.NullMarked;
