/** From a pasted address to a new source in station.yaml. */
@NullMarked
package io.ryry.fetcher.adding;

import org.jspecify.annotations.NullMarked;
