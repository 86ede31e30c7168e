/** Propositional formulas, the sentences of the logic named "propositional". */
@NullMarked
package dev.inquest.sat;

import org.jspecify.annotations.NullMarked;
