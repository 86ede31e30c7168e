/**
 * What every file format needs: lines, edits at offsets, XML with positions, and tables. An offset
 * counts the chars of a text from 0, and a line is counted from 1.
 */
@NullMarked
package dev.inquest.text;

import org.jspecify.annotations.NullMarked;
