/** The reasoner libraries, each behind one test: whether some axioms have a certain model. */
@NullMarked
package dev.inquest.owl.internal.backend;

import org.jspecify.annotations.NullMarked;
