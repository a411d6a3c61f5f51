/** What the fetchers remember across restarts, and share with one another. */
@NullMarked
package io.ryry.fetcher.state;

import org.jspecify.annotations.NullMarked;
