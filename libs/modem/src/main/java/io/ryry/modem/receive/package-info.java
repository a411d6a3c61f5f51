/** A WAV recording to text, in every mode. {@link io.ryry.modem.receive.Receiver} is the way in. */
@NullMarked
package io.ryry.modem.receive;

import org.jspecify.annotations.NullMarked;
