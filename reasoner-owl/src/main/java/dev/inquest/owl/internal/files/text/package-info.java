/** Places in the text of a file, edits to it, and the one way in which XML is parsed. */
@NullMarked
package dev.inquest.owl.internal.files.text;

import org.jspecify.annotations.NullMarked;
