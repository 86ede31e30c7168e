/** What the command line, the dialogue and the web page share. */
@NullMarked
package dev.inquest.app.internal;

import org.jspecify.annotations.NullMarked;
