/** Encodes pages as frames of line codes. */
@NullMarked
package io.ryry.encoder;

import org.jspecify.annotations.NullMarked;
