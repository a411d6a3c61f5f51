/** JMH benchmarks of the signal code; {@code benchmarks/signal oscillators} runs them. */
@NullMarked
package io.ryry.benchmarks;

import org.jspecify.annotations.NullMarked;
