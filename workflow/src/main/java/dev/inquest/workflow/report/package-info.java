/** Reports in Markdown and JSON. */
@NullMarked
package dev.inquest.workflow.report;

import org.jspecify.annotations.NullMarked;
