/** Where each axiom stands in the text of each syntax, and how to cut or insert one there. */
@NullMarked
package dev.inquest.owl.internal.files.places;

import org.jspecify.annotations.NullMarked;
