/** Single OWL axioms as people read and type them, and the names of one problem. */
@NullMarked
package dev.inquest.owl.internal.axiom.syntax;

import org.jspecify.annotations.NullMarked;
