/** What goes on the air next, and when. */
@NullMarked
package io.ryry.transmitter.playout;

import org.jspecify.annotations.NullMarked;
