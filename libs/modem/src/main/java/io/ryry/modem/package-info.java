/** Line codes to samples: frequency-shift keying, Morse, DTMF and the WAV container. */
@NullMarked
package io.ryry.modem;

import org.jspecify.annotations.NullMarked;
