package io.ryry.schedule;

import io.ryry.teletype.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an entry puts on the air, whenever that may be.
 *
 * @param status OK, MISSING or INVALID
 * @param fingerprint changes with the text of the file
 */
record Content(
        Item.Status status, @Nullable String problem, double seconds, Page page, List<byte[]> lines, int fingerprint) {
    private static final Page BLANK = new Page("");

    static Content silence(double seconds) {
        return new Content(Item.Status.OK, null, seconds, BLANK, List.of(), 0);
    }

    static Content failed(Item.Status status, String problem) {
        return new Content(status, problem, 0, BLANK, List.of(), 0);
    }
}
