/** The format of a save file, and how its answers are matched to a problem. */
@NullMarked
package dev.inquest.workflow.internal.save;

import org.jspecify.annotations.NullMarked;
