/** Studies that compare ways of asking, by simulated inquiries. */
@NullMarked
package dev.inquest.experiments;

import org.jspecify.annotations.NullMarked;
