/** A schedule file and an instant to a timeline. */
@NullMarked
package io.ryry.schedule;

import org.jspecify.annotations.NullMarked;
