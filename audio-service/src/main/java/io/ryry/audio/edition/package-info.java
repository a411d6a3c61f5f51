/** The chunks of one period, played as one WAV. */
@NullMarked
package io.ryry.audio.edition;

import org.jspecify.annotations.NullMarked;
