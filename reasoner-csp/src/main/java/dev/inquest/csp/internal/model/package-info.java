/** Variables, expressions and constraints, and their way into a Choco model. */
@NullMarked
package dev.inquest.csp.internal.model;

import org.jspecify.annotations.NullMarked;
