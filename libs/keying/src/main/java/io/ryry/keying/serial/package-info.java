/** Linux serial ports. */
@NullMarked
package io.ryry.keying.serial;

import org.jspecify.annotations.NullMarked;
