/** What the fetchers remember across restarts, and share with one another. */
@NullMarked
package io.ryry.fetcher.memory;

import org.jspecify.annotations.NullMarked;
