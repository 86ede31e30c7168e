/** Reading files as people store them, and writing them whole. */
@NullMarked
package dev.inquest.workflow.internal.files;

import org.jspecify.annotations.NullMarked;
