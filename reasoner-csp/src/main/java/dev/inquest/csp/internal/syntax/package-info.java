/** The logic {@code csp} and its sentence syntax. */
@NullMarked
package dev.inquest.csp.internal.syntax;

import org.jspecify.annotations.NullMarked;
