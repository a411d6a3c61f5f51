package io.ryry.audio.edition;

import io.ryry.audio.store.ObjectSpan;
import io.ryry.wire.Fields;
import io.ryry.wire.Heading;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to serve an edition, byte for byte the same for as long as it is kept.
 *
 * @param number counts the channel's editions from 1; the instance that first stores a number has cut that edition
 * @param name the time of the cut and a digest, as in its URL
 * @param audio the WAV file, in order
 * @param timing a {@link EditionTranscript} as JSON
 * @param storedBytes the size of every object that it needs, by key
 * @param revises in an extra edition, the name of the regular one that it stands in for
 * @param openUntil news that reached the station before this time belongs in it, and has it cut again
 */
public record Edition(
        long number,
        String name,
        Instant cut,
        Map<String, Object> settings,
        double seconds,
        List<Item> items,
        List<ObjectSpan> audio,
        ObjectSpan text,
        ObjectSpan timing,
        Map<String, Long> storedBytes,
        @Nullable String revises,
        @Nullable Instant openUntil) {
    /**
     * One article, or one instalment of an article that is longer than the budget.
     *
     * @param start the second of the edition at which it begins
     * @param textStart where it begins in the edition's text
     * @param continued an earlier edition has the instalment before this one
     * @param continues the article goes on in a later edition
     * @param update an older text of the story has been in an edition
     * @param rerun an earlier regular edition had it as news
     */
    public record Item(
            Heading article,
            double start,
            double seconds,
            int textStart,
            boolean continued,
            boolean continues,
            boolean update,
            boolean rerun) {}

    public Edition {
        Stream.of(name, cut, settings, items, audio, text, timing, storedBytes)
                .forEach(part -> Fields.require(part, "a field"));
    }

    public long bytes() {
        return audio.stream().mapToLong(ObjectSpan::length).sum();
    }

    /** The same for a regular edition and all its extras. */
    public String regularName() {
        return revises == null ? name : revises;
    }

    List<String> articleIds() {
        return items.stream().map(item -> item.article().id()).toList();
    }

    public Set<String> keys() {
        return storedBytes.keySet();
    }
}
