/** The schedule file, and the plan that is made from it. */
@NullMarked
package io.ryry.transmitter.schedule;

import org.jspecify.annotations.NullMarked;
