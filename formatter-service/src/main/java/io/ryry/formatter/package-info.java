/** Typesets each article for each channel that carries it. */
@NullMarked
package io.ryry.formatter;

import org.jspecify.annotations.NullMarked;
