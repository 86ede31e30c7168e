/** Behind an Inquiry: the state after each answer, Bayes' rule, and the choice of the next step. */
@NullMarked
package dev.inquest.diagnosis.internal.sequential;

import org.jspecify.annotations.NullMarked;
