/** Ports, keyers, PTT and the interlock that can always unkey them. */
@NullMarked
package io.ryry.transmitter.line;

import org.jspecify.annotations.NullMarked;
