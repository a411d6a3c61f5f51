/** One transmitter as a whole: its parts put together, its threads and its switches. */
@NullMarked
package io.ryry.transmitter.playout;

import org.jspecify.annotations.NullMarked;
