/** Typing: an operator at a terminal, and the keyboard of the machine on the port. */
@NullMarked
package io.ryry.transmitter.terminal;

import org.jspecify.annotations.NullMarked;
