/** Deciding questions about axioms. Nothing here knows a file. */
@NullMarked
package dev.inquest.owl.internal.reasoning;

import org.jspecify.annotations.NullMarked;
