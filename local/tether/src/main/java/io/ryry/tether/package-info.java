/** Ties a child's life to its launcher's. */
@NullMarked
package io.ryry.tether;

import org.jspecify.annotations.NullMarked;
