/** Finds imported ontologies on disk, through catalogs and neighbouring files. */
@NullMarked
package dev.inquest.owl.internal.files.imports;

import org.jspecify.annotations.NullMarked;
