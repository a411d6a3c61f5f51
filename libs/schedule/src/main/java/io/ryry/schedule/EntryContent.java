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
record EntryContent(
        Item.Status status, @Nullable String problem, double seconds, Page page, List<byte[]> lines, int fingerprint) {
    private static final Page BLANK = new Page("");

    static EntryContent silence(double seconds) {
        return new EntryContent(Item.Status.OK, null, seconds, BLANK, List.of(), 0);
    }

    static EntryContent failed(Item.Status status, String problem) {
        return new EntryContent(status, problem, 0, BLANK, List.of(), 0);
    }
}
