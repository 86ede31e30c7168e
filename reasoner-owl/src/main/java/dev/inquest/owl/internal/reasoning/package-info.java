/** Answers the diagnosis engine's questions about axioms with few, small satisfiability tests. */
@NullMarked
package dev.inquest.owl.internal.reasoning;

import org.jspecify.annotations.NullMarked;
