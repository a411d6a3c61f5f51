/** One article as one WAV object. */
@NullMarked
package io.ryry.audio.chunk;

import org.jspecify.annotations.NullMarked;
