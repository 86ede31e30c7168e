/** Writes JSON without a data binder, which takes too long to start. */
@NullMarked
package dev.inquest.workflow.internal.json;

import org.jspecify.annotations.NullMarked;
