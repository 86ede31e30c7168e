/** The service interfaces for judging queries. */
@NullMarked
package dev.inquest.core.measure;

import org.jspecify.annotations.NullMarked;
