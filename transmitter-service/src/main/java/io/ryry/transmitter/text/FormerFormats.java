package io.ryry.transmitter.text;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.wire.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The formats that station.yaml has given this transmitter before. News that was set in one of them is meant for a
 * machine that has since been changed, so it goes out in today's. Any other keeps its own, which is how an edge follows
 * its hub.
 */
final class FormerFormats {
    private static final String NOTE = "channel-formats";
    private static final int MOST = 8;

    /** The latest first. */
    private record Kept(List<Map<String, Object>> formats) {}

    private final List<LineFormat> former;

    FormerFormats(LineFormat today, Journal journal) {
        String note = journal.note(NOTE);
        former = note.isEmpty()
                ? List.of()
                : Json.read(note.getBytes(StandardCharsets.UTF_8), Kept.class).formats().stream()
                        .map(options -> LineFormat.from(Options.of(options)))
                        .filter(format -> !format.equals(today))
                        .limit(MOST)
                        .toList();
        journal.note(
                NOTE,
                Json.text(new Kept(Stream.concat(Stream.of(today), former.stream())
                        .map(LineFormat::toOptions)
                        .toList())));
    }

    boolean contains(LineFormat format) {
        return former.contains(format);
    }
}
