/** Finds diagnoses and conflicts, and asks the questions that single out the true diagnosis. */
@NullMarked
package dev.inquest.diagnosis;

import org.jspecify.annotations.NullMarked;
