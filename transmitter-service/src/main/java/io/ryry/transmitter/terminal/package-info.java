/** Live typing. */
@NullMarked
package io.ryry.transmitter.terminal;

import org.jspecify.annotations.NullMarked;
