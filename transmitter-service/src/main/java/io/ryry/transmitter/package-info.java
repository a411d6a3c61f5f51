/** The service that puts frames and a schedule on the air. */
@NullMarked
package io.ryry.transmitter;

import org.jspecify.annotations.NullMarked;
