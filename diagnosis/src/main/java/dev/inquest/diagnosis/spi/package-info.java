/** The service interfaces for diagnosis engines, conflict finders and kinds of question. */
@NullMarked
package dev.inquest.diagnosis.spi;

import org.jspecify.annotations.NullMarked;
