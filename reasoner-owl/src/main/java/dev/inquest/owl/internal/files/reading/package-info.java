/** Parses one ontology file, and reports what the OWL API drops or misreads. */
@NullMarked
package dev.inquest.owl.internal.files.reading;

import org.jspecify.annotations.NullMarked;
