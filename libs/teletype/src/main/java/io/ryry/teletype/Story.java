package io.ryry.teletype;

import io.ryry.input.BadInputException;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An article as the typesetter needs it.
 *
 * @param id follows ZCZC on a framed page; a caller that counts its pages passes the serial number here
 * @param date printed in its own zone
 * @param language a BCP 47 tag; without one, the page settings give the language
 * @param received when it reached the station; a short date gives its year if it lies far from this
 */
public record Story(
        String id,
        String title,
        String body,
        @Nullable String byline,
        @Nullable ZonedDateTime date,
        @Nullable String source,
        int bells,
        boolean preformatted,
        @Nullable String language,
        @Nullable Instant received) {
    public Story {
        if (bells < 0 || bells > Page.MAX_BELLS) {
            throw new BadInputException("a story rings 0 to " + Page.MAX_BELLS + " bells, not " + bells);
        }
    }

    public Story(
            String id,
            String title,
            String body,
            @Nullable String byline,
            @Nullable ZonedDateTime date,
            @Nullable String source,
            int bells,
            boolean preformatted) {
        this(id, title, body, byline, date, source, bells, preformatted, null, null);
    }
}
