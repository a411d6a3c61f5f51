/** Tells news from repeats, and which earlier articles a new one replaces, cancels or withdraws. */
@NullMarked
package io.ryry.fetcher.versions;

import org.jspecify.annotations.NullMarked;
