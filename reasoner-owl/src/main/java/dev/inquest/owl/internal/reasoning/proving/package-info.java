/** Tests on sets of numbered axioms, and the memory of their verdicts. */
@NullMarked
package dev.inquest.owl.internal.reasoning.proving;

import org.jspecify.annotations.NullMarked;
