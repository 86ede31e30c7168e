/** Diagnosis of a Choco model that is written in Java. */
@NullMarked
package dev.inquest.csp;

import org.jspecify.annotations.NullMarked;
