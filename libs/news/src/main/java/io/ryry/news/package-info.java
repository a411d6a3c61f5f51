/** The bytes of a feed, an API reply or a bulletin, read into articles. */
@NullMarked
package io.ryry.news;

import org.jspecify.annotations.NullMarked;
