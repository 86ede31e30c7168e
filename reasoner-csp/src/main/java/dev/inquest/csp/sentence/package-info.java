/** The sentences of the logic named "csp". */
@NullMarked
package dev.inquest.csp.sentence;

import org.jspecify.annotations.NullMarked;
