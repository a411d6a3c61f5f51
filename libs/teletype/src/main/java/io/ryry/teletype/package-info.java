/** Text to page to line codes, and back. */
@NullMarked
package io.ryry.teletype;

import org.jspecify.annotations.NullMarked;
