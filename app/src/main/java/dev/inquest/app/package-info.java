/** The entry points of the runnable jar. */
@NullMarked
package dev.inquest.app;

import org.jspecify.annotations.NullMarked;
