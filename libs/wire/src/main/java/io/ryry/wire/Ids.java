package io.ryry.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Ids derived from content. They are stored in topics, objects and journals, so the derivation never changes. */
public final class Ids {
    private static final int BYTES = 12;

    private Ids() {}

    /** 24 hexadecimal digits, safe in a file name, an object key or a URL. */
    public static String of(String... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String part : parts) {
                digest.update((part.length() + ":" + part).getBytes(UTF_8));
            }
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The id of an article's page, frame and chunk on one channel. */
    public static String onChannel(String articleId, String channel) {
        return of(articleId, channel);
    }
}
