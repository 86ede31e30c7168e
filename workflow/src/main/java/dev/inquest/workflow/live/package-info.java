/** An inquiry that works on a thread of its own, while other threads read it and answer. */
@NullMarked
package dev.inquest.workflow.live;

import org.jspecify.annotations.NullMarked;
