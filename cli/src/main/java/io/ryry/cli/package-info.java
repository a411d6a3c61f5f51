/** The commands of {@code ryry}. */
@NullMarked
package io.ryry.cli;

import org.jspecify.annotations.NullMarked;
