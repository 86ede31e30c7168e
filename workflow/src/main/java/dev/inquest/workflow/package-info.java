/**
 * Loads a model, also from a packed file, reviews an inquiry into it, and writes a checked repair.
 * Start with {@link dev.inquest.workflow.ModelLoader}.
 */
@NullMarked
package dev.inquest.workflow;

import org.jspecify.annotations.NullMarked;
