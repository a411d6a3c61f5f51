/** The S3 bucket, its layout, and what keeps an object from being removed. */
@NullMarked
package io.ryry.audio.store;

import org.jspecify.annotations.NullMarked;
