/** Chooses a query with no reasoner: its q-partition (P1), then its sentences (P2). */
@NullMarked
package dev.inquest.core.search;

import org.jspecify.annotations.NullMarked;
