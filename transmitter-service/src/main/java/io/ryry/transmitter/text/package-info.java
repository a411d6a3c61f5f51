/** Text to line codes in the format in force, and back for the monitors. */
@NullMarked
package io.ryry.transmitter.text;

import org.jspecify.annotations.NullMarked;
