/** The latest articles of the topic, to be searched and read as they print. */
@NullMarked
package io.ryry.fetcher.recent;

import org.jspecify.annotations.NullMarked;
