/** Constraints and relations of the tree, as formulas and as text. */
@NullMarked
package dev.inquest.features.internal.syntax;

import org.jspecify.annotations.NullMarked;
