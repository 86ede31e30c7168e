/** Reads and repairs MiniZinc models, by way of the user's compiler. */
@NullMarked
package dev.inquest.csp.internal.minizinc;

import org.jspecify.annotations.NullMarked;
