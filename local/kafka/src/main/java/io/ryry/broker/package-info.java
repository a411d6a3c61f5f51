/** The Kafka broker of {@code ryry up}. */
@NullMarked
package io.ryry.broker;

import org.jspecify.annotations.NullMarked;
