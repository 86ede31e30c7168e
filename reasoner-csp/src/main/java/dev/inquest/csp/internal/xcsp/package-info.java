/** Reads and repairs XCSP3 files. */
@NullMarked
package dev.inquest.csp.internal.xcsp;

import org.jspecify.annotations.NullMarked;
