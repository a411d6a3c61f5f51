/** Setting a station up: finding ports, writing and checking station.yaml, and sending a test. */
@NullMarked
package io.ryry.cli.setup;

import org.jspecify.annotations.NullMarked;
