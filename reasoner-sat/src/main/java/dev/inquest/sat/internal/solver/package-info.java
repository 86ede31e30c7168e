/** The reasoner "sat4j". */
@NullMarked
package dev.inquest.sat.internal.solver;

import org.jspecify.annotations.NullMarked;
