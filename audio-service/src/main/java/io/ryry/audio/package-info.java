/** The audio service: frames in; chunks, editions and the live stream out. */
@NullMarked
package io.ryry.audio;

import org.jspecify.annotations.NullMarked;
