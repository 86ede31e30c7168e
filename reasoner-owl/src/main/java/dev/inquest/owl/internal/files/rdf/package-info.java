/** The triples of RDF/XML and Turtle files, with the places where they stand. */
@NullMarked
package dev.inquest.owl.internal.files.rdf;

import org.jspecify.annotations.NullMarked;
