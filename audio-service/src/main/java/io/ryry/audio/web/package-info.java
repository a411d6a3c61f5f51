/** The listeners' routes. */
@NullMarked
package io.ryry.audio.web;

import org.jspecify.annotations.NullMarked;
