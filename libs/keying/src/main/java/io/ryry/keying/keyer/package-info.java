/** The ways of putting line codes on a port or a sound card. */
@NullMarked
package io.ryry.keying.keyer;

import org.jspecify.annotations.NullMarked;
