/** What a formula must know of operands that are not written out. */
@NullMarked
package dev.inquest.sat.internal.lazy;

import org.jspecify.annotations.NullMarked;
