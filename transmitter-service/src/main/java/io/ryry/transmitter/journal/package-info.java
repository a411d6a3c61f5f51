/** What a transmitter must remember over a crash. */
@NullMarked
package io.ryry.transmitter.journal;

import org.jspecify.annotations.NullMarked;
