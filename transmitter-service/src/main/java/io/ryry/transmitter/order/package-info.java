/** What goes on the air next. */
@NullMarked
package io.ryry.transmitter.order;

import org.jspecify.annotations.NullMarked;
