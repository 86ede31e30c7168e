/** Whether an axiom follows, and which simple ones do. */
@NullMarked
package dev.inquest.owl.internal.reasoning.entailment;

import org.jspecify.annotations.NullMarked;
