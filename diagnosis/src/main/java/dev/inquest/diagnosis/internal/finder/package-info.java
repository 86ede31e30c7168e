/** The conflict finders. */
@NullMarked
package dev.inquest.diagnosis.internal.finder;

import org.jspecify.annotations.NullMarked;
