package io.ryry.transmitter.text;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The formats that station.yaml has given this transmitter before. News that was set in one of them is meant for a
 * machine that has since been changed, so it goes out in today's. Any other keeps its own, which is how an edge follows
 * its hub.
 */
final class FormerFormats {
    private static final int MOST = 8;

    /** The latest first. */
    private record Kept(List<Map<String, Object>> formats) {}

    private final List<LineFormat> former;

    FormerFormats(LineFormat today, JournalNotes notes) {
        Note<Kept> note = notes.json("channel-formats", Kept.class);
        former = note.get().stream()
                .flatMap(kept -> kept.formats().stream())
                .map(options -> LineFormat.from(Options.of(options)))
                .filter(format -> !format.equals(today))
                .limit(MOST)
                .toList();
        note.set(new Kept(Stream.concat(Stream.of(today), former.stream())
                .map(LineFormat::toOptions)
                .toList()));
    }

    boolean contains(LineFormat format) {
        return former.contains(format);
    }
}
