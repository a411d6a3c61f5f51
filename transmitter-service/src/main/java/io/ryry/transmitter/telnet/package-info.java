/** The telnet monitor and terminal. */
@NullMarked
package io.ryry.transmitter.telnet;

import org.jspecify.annotations.NullMarked;
