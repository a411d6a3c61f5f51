/** Reading the files of a watched folder. */
@NullMarked
package io.ryry.fetcher.folder;

import org.jspecify.annotations.NullMarked;
