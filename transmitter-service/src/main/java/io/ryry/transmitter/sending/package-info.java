/** The one way onto the air for all text, and its records. */
@NullMarked
package io.ryry.transmitter.sending;

import org.jspecify.annotations.NullMarked;
