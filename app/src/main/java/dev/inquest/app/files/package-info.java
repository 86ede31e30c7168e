/** Reading files as people store them. */
@NullMarked
package dev.inquest.app.files;

import org.jspecify.annotations.NullMarked;
