/** The formats of models, products and configurations. */
@NullMarked
package dev.inquest.features.internal.files;

import org.jspecify.annotations.NullMarked;
