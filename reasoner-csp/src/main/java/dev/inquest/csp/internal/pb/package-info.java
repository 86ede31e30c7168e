/** The reasoner that learns and counts, on Sat4j's pseudo-Boolean solvers. */
@NullMarked
package dev.inquest.csp.internal.pb;

import org.jspecify.annotations.NullMarked;
