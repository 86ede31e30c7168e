/** Builders for the front ends of circuits and of product configurations. */
@NullMarked
package dev.inquest.sat.builder;

import org.jspecify.annotations.NullMarked;
