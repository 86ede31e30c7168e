/** The EL part of an ontology, and a quick reasoner for it. */
@NullMarked
package dev.inquest.owl.internal.reasoning.el;

import org.jspecify.annotations.NullMarked;
