/** Behind a Diagnoser: the status, symptoms, conflicts, diagnoses and repairs of one problem. */
@NullMarked
package dev.inquest.diagnosis.internal.problem;

import org.jspecify.annotations.NullMarked;
