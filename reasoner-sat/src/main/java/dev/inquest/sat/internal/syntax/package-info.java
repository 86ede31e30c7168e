/** The logic "propositional": reading and writing formulas. */
@NullMarked
package dev.inquest.sat.internal.syntax;

import org.jspecify.annotations.NullMarked;
