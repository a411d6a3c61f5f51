/** The station on the i-Telex network: when it calls a machine, and how it answers callers. */
@NullMarked
package io.ryry.transmitter.telex;

import org.jspecify.annotations.NullMarked;
