/** The file that keeps an inquiry's answers, as docs/saved-inquiry.md describes it. */
@NullMarked
package dev.inquest.workflow.save;

import org.jspecify.annotations.NullMarked;
