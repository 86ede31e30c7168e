/** The diagnosis engines. */
@NullMarked
package dev.inquest.diagnosis.internal.engine;

import org.jspecify.annotations.NullMarked;
