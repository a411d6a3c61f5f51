/** The REST routes. */
@NullMarked
package io.ryry.transmitter.api;

import org.jspecify.annotations.NullMarked;
