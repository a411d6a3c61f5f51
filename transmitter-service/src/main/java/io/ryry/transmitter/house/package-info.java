/** The owner's rules for a machine: its hours, its daily limit, and what may wake it. */
@NullMarked
package io.ryry.transmitter.house;

import org.jspecify.annotations.NullMarked;
