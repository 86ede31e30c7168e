/**
 * The search over Choco's propagators, for sentences and for a user's own model alike. Choco's own
 * loop gives no cores, forgets its weights between calls, and belongs to the user of a live model.
 */
@NullMarked
package dev.inquest.csp.internal.search;

import org.jspecify.annotations.NullMarked;
