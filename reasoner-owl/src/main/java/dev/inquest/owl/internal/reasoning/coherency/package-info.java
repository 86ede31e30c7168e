/** Unsatisfiable classes and properties: finding them, their roots and their reasons. */
@NullMarked
package dev.inquest.owl.internal.reasoning.coherency;

import org.jspecify.annotations.NullMarked;
