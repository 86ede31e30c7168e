/** Programs that embed Inquest. */
@NullMarked
package dev.inquest.examples;

import org.jspecify.annotations.NullMarked;
