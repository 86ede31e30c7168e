/** Reads FlatZinc, and turns its constraints into sentences. */
@NullMarked
package dev.inquest.csp.internal.flatzinc;

import org.jspecify.annotations.NullMarked;
