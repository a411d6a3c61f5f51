/** The types of source. */
@NullMarked
package io.ryry.fetcher.source;

import org.jspecify.annotations.NullMarked;
