/** The kinds of question. */
@NullMarked
package dev.inquest.diagnosis.internal.question;

import org.jspecify.annotations.NullMarked;
