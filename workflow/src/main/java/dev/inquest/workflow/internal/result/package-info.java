/** What commands find out, as plain values that know no logic and no way of being shown. */
@NullMarked
package dev.inquest.workflow.internal.result;

import org.jspecify.annotations.NullMarked;
