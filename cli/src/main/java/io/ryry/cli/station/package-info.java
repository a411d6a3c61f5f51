/** How the commands find and talk to a running station. */
@NullMarked
package io.ryry.cli.station;

import org.jspecify.annotations.NullMarked;
