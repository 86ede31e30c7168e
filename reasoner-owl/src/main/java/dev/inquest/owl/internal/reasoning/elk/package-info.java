/** ELK, and the axioms for which it is complete. */
@NullMarked
package dev.inquest.owl.internal.reasoning.elk;

import org.jspecify.annotations.NullMarked;
