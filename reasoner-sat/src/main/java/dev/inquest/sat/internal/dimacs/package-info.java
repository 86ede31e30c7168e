/** The format "dimacs": clauses as lines of numbers. */
@NullMarked
package dev.inquest.sat.internal.dimacs;

import org.jspecify.annotations.NullMarked;
