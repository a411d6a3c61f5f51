/** What has become of stories: which were replaced or withdrawn, and which have been on the live stream. */
@NullMarked
package io.ryry.audio.story;

import org.jspecify.annotations.NullMarked;
