package io.ryry.teletype;

import io.ryry.input.BadInputException;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An article as the typesetter needs it.
 *
 * @param id follows ZCZC on a framed page; a caller that counts its pages passes the serial number here
 * @param date printed in its own zone
 */
public record Story(
        String id,
        String title,
        String body,
        @Nullable String byline,
        @Nullable ZonedDateTime date,
        @Nullable String source,
        int bells,
        boolean preformatted) {
    public Story {
        if (bells < 0 || bells > Page.MAX_BELLS) {
            throw new BadInputException("a story rings 0 to " + Page.MAX_BELLS + " bells, not " + bells);
        }
    }
}
