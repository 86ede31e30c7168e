/** Tests on sets of numbered axioms, and the memory of their verdicts. */
@NullMarked
package dev.inquest.owl.internal.proving;

import org.jspecify.annotations.NullMarked;
