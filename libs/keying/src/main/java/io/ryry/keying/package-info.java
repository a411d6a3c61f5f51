/** Keys a radio or drives a printer: motor, PTT, lead, text and tail, within the limits. */
@NullMarked
package io.ryry.keying;

import org.jspecify.annotations.NullMarked;
