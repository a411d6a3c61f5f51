package io.ryry.fetcher.state;

import io.ryry.wire.Fields;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a source said in a story, kept so that a later text can be compared with it.
 *
 * @param digest of the headline and the body, exactly
 * @param words null once memory has run short
 * @param date when this text was published, or else first seen
 * @param fallback whether it came from the Newswire's fallback, which words a story differently
 * @param updates when the last few new versions went out, oldest first
 */
public record SentText(String digest, @Nullable Words words, Instant date, boolean fallback, List<Instant> updates) {
    /**
     * A text in little room.
     *
     * @param start the first words, with a space after each
     * @param outline a digest of the rest that a spelling mistake seldom alters
     */
    public record Words(String start, String outline) {
        public Words {
            Fields.require(start, "start");
            Fields.require(outline, "outline");
        }
    }

    public SentText {
        Fields.require(digest, "digest");
        Fields.require(date, "date");
        Fields.require(updates, "updates");
        updates = List.copyOf(updates);
    }

    SentText withoutWords() {
        return new SentText(digest, null, date, fallback, updates);
    }
}
