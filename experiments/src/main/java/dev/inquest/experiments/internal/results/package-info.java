/** The files of a study's folder. */
@NullMarked
package dev.inquest.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
