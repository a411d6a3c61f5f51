/** station.yaml: one file for all services. */
@NullMarked
package io.ryry.wire.config;

import org.jspecify.annotations.NullMarked;
