package io.ryry.news;

import io.ryry.input.BadInputException;
import io.ryry.input.TextEncoding;
import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.io.PushbackReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a feed, a Times Newswire reply, weather alerts or a forecast, telling them apart by content. Entries are read
 * one at a time, so that a large document never becomes a tree in memory.
 */
public final class NewsReader {
    public static final int MAX_BYTES = 15 * 1024 * 1024;
    public static final int FORECAST_PERIODS = 4;

    private final int forecastPeriods;

    public NewsReader() {
        this(FORECAST_PERIODS);
    }

    public NewsReader(int forecastPeriods) {
        this.forecastPeriods = forecastPeriods;
    }

    /**
     * Relative links start from {@code url}.
     *
     * @throws BadInputException saying what the document is, if it is none of these
     */
    public Listing read(byte[] bytes, @Nullable String contentType, @Nullable String url) {
        if (bytes.length > MAX_BYTES) {
            throw new TooLargeException("the document", MAX_BYTES, "bytes");
        }
        try (PushbackReader text =
                new PushbackReader(TextEncoding.of(bytes, contentType).reader())) {
            int first = text.read();
            while (first >= 0 && (first <= ' ' || first == '\uFEFF')) {
                first = text.read();
            }
            if (first < 0) {
                throw new BadInputException("the document is empty");
            }
            text.unread(first);
            String base = Links.base(url);
            return first == '{' || first == '['
                    ? new JsonDocument(base, forecastPeriods).read(text)
                    : new XmlFeed(base).read(text);
        } catch (IOException e) {
            throw new BadInputException("the document cannot be read: " + e.getMessage(), e);
        }
    }
}
