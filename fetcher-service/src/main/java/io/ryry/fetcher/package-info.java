/** Polls the sources and accepts articles from producers. */
@NullMarked
package io.ryry.fetcher;

import org.jspecify.annotations.NullMarked;
