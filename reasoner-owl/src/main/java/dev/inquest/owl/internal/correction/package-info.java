/** What may have been meant in place of a wrong axiom. */
@NullMarked
package dev.inquest.owl.internal.correction;

import org.jspecify.annotations.NullMarked;
