package io.ryry.news;

import io.ryry.input.TextEncoding;
import org.jspecify.annotations.Nullable;

/** Reads a publisher's document, where a guess at the encoding is better than losing all of it. */
public final class Encodings {
    private Encodings() {}

    public static String decode(byte[] bytes, @Nullable String contentType) {
        return TextEncoding.of(bytes, contentType).text();
    }
}
