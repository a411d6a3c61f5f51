package io.ryry.fetch;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What came with a document.
 *
 * @param url where it was found, after redirects
 * @param maxAge for how long the server calls it fresh
 */
public record Reply(
        URI url,
        @Nullable String contentType,
        Validators validators,
        @Nullable Duration maxAge) {}
