/** Reasons on a user's own Choco model, and leaves it as it was. */
@NullMarked
package dev.inquest.csp.internal.adapter;

import org.jspecify.annotations.NullMarked;
