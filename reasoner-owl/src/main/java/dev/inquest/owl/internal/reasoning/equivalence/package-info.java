/** Named classes that are equivalent though no axiom says so. */
@NullMarked
package dev.inquest.owl.internal.reasoning.equivalence;

import org.jspecify.annotations.NullMarked;
