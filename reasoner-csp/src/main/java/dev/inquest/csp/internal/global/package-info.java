/** The global constraints, each with its meaning, its posting on Choco and its negation. */
@NullMarked
package dev.inquest.csp.internal.global;

import org.jspecify.annotations.NullMarked;
