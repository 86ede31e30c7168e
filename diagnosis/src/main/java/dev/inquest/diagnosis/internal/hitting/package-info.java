/** Hitting sets of known conflicts. Nothing here calls a reasoner. */
@NullMarked
package dev.inquest.diagnosis.internal.hitting;

import org.jspecify.annotations.NullMarked;
