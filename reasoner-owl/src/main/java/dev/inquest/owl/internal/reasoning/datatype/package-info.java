/** Data values, sets of them and SWRL's built-ins, by XML Schema 1.1 and OWL 2. No reasoner. */
@NullMarked
package dev.inquest.owl.internal.reasoning.datatype;

import org.jspecify.annotations.NullMarked;
