/** The reasoners that users choose by name, and what they say when they cannot decide. */
@NullMarked
package dev.inquest.owl.internal.reasoning.provider;

import org.jspecify.annotations.NullMarked;
