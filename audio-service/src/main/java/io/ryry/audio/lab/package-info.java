/** The signal lab. Its routes are open to anyone, keep nothing, and use the same library as the pipeline. */
@NullMarked
package io.ryry.audio.lab;

import org.jspecify.annotations.NullMarked;
