/** OWL 2 ontologies as diagnosis problems. */
@NullMarked
package dev.inquest.owl;

import org.jspecify.annotations.NullMarked;
