/** The polite HTTP client of the fetcher and the command line. */
@NullMarked
package io.ryry.fetch;

import org.jspecify.annotations.NullMarked;
