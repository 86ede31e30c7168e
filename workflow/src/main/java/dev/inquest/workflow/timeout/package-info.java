/** Enforces time-outs on work that does not poll its cancellation. */
@NullMarked
package dev.inquest.workflow.timeout;

import org.jspecify.annotations.NullMarked;
