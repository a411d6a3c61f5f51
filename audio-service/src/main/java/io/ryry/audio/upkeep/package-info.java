/** Keeps a channel's objects whole and within their bounds. */
@NullMarked
package io.ryry.audio.upkeep;

import org.jspecify.annotations.NullMarked;
