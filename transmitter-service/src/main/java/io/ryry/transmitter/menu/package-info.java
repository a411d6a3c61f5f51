/** The keyboard menu, whatever line it is reached by, and the recent news that it offers. */
@NullMarked
package io.ryry.transmitter.menu;

import org.jspecify.annotations.NullMarked;
