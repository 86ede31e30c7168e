/** What is asked of a reasoner library: whether some axioms have a certain model. */
@NullMarked
package dev.inquest.owl.internal.reasoning.backend;

import org.jspecify.annotations.NullMarked;
