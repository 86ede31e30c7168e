/** Writes constraints exactly as linear inequalities over Boolean variables. */
@NullMarked
package dev.inquest.csp.internal.pb.encoding;

import org.jspecify.annotations.NullMarked;
