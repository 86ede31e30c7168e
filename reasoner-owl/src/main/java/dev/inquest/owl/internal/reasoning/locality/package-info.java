/** Numbered axioms and their locality modules. Nothing here calls a reasoner. */
@NullMarked
package dev.inquest.owl.internal.reasoning.locality;

import org.jspecify.annotations.NullMarked;
