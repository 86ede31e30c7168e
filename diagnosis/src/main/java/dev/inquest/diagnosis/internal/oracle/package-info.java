/**
 * Holds sets of suspects against the requirement and the test cases, and remembers the verdicts.
 */
@NullMarked
package dev.inquest.diagnosis.internal.oracle;

import org.jspecify.annotations.NullMarked;
