/** The service interfaces for logics and file formats: the way from a file to a problem. */
@NullMarked
package dev.inquest.core.input;

import org.jspecify.annotations.NullMarked;
