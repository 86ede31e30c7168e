/** Whether an axiom follows, and which simple ones do. */
@NullMarked
package dev.inquest.owl.internal.entailment;

import org.jspecify.annotations.NullMarked;
