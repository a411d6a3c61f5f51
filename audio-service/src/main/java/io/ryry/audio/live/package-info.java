/** The endless stream. */
@NullMarked
package io.ryry.audio.live;

import org.jspecify.annotations.NullMarked;
