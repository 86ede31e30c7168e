/**
 * The way from files to a problem: the {@link dev.inquest.diagnosis.input.Loader}, and the {@code
 * .dpi} format.
 */
@NullMarked
package dev.inquest.diagnosis.input;

import org.jspecify.annotations.NullMarked;
