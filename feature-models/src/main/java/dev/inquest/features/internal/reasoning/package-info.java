/** Dead and false optional features, and their roots. */
@NullMarked
package dev.inquest.features.internal.reasoning;

import org.jspecify.annotations.NullMarked;
