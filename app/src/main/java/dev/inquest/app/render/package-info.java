/** Writes results for people and for programs. */
@NullMarked
package dev.inquest.app.render;

import org.jspecify.annotations.NullMarked;
