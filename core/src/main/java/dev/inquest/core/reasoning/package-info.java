/** The service interfaces for reasoners. */
@NullMarked
package dev.inquest.core.reasoning;

import org.jspecify.annotations.NullMarked;
