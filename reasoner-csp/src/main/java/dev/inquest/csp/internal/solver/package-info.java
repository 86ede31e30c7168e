/** The reasoner for constraints, on Choco Solver. */
@NullMarked
package dev.inquest.csp.internal.solver;

import org.jspecify.annotations.NullMarked;
