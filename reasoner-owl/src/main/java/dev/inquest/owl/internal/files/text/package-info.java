/** What the ontology syntaxes share: telling them apart, IRIs, comments and removable spans. */
@NullMarked
package dev.inquest.owl.internal.files.text;

import org.jspecify.annotations.NullMarked;
