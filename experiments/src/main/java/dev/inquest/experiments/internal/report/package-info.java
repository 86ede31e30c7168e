/** Turns the rows of a study into one web page that needs neither a network nor a script. */
@NullMarked
package dev.inquest.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
