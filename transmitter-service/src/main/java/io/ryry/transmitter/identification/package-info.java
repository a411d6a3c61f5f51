/** When and how the call sign is given. */
@NullMarked
package io.ryry.transmitter.identification;

import org.jspecify.annotations.NullMarked;
