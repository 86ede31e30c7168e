/** The query selection measures and query cost measures, found by name through ServiceLoader. */
@NullMarked
package dev.inquest.measures;

import org.jspecify.annotations.NullMarked;
