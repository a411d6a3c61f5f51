/** What unkeys a transmitter, whatever its sending thread is doing. */
@NullMarked
package io.ryry.keying.safety;

import org.jspecify.annotations.NullMarked;
