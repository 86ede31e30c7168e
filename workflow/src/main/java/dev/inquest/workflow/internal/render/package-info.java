/** Writes results as Markdown and JSON, and holds the phrases that all output shares. */
@NullMarked
package dev.inquest.workflow.internal.render;

import org.jspecify.annotations.NullMarked;
