/** What the transmitter, the live stream and editions all decide alike: which story is next, and whether it still holds. */
@NullMarked
package io.ryry.order;

import org.jspecify.annotations.NullMarked;
