/** The messages that pass between the services, and the topics that carry them. */
@NullMarked
package io.ryry.wire;

import org.jspecify.annotations.NullMarked;
