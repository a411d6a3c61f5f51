/** MP3, for the live stream and the podcast. */
@NullMarked
package io.ryry.audio.mp3;

import org.jspecify.annotations.NullMarked;
