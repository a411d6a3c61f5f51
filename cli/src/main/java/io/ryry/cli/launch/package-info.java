/** {@code ryry up}: the broker, the S3 server and the five services as supervised child processes. */
@NullMarked
package io.ryry.cli.launch;

import org.jspecify.annotations.NullMarked;
