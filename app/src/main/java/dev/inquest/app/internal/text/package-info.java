/** Plain text for the terminal, with advice on which command or option to use next. */
@NullMarked
package dev.inquest.app.internal.text;

import org.jspecify.annotations.NullMarked;
