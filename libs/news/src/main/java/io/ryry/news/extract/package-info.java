/** The bytes of a web page to its headline and body. */
@NullMarked
package io.ryry.news.extract;

import org.jspecify.annotations.NullMarked;
