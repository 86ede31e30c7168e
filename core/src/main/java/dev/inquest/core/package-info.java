/** The model of a diagnosis problem, of its solutions, and of the queries that tell them apart. */
@NullMarked
package dev.inquest.core;

import org.jspecify.annotations.NullMarked;
