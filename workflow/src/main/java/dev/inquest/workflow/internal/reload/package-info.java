/** Going on with an edited model. */
@NullMarked
package dev.inquest.workflow.internal.reload;

import org.jspecify.annotations.NullMarked;
