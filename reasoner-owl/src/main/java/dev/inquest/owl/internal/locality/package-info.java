/** Numbered axioms and their locality modules. Nothing here calls a reasoner. */
@NullMarked
package dev.inquest.owl.internal.locality;

import org.jspecify.annotations.NullMarked;
