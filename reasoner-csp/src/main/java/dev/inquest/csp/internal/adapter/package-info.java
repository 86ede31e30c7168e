/**
 * Reasons on a user's own Choco model, and leaves it as it was. Unlike the package {@code solver},
 * it may neither post nor unpost, and cannot build a negation.
 */
@NullMarked
package dev.inquest.csp.internal.adapter;

import org.jspecify.annotations.NullMarked;
