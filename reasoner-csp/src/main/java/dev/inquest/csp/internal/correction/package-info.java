/** Proposes what was meant by a wrong constraint, by small edits of its text. */
@NullMarked
package dev.inquest.csp.internal.correction;

import org.jspecify.annotations.NullMarked;
