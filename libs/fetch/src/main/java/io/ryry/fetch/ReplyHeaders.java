package io.ryry.fetch;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** The headers of a reply that bear on when and how to ask again. */
record ReplyHeaders(HttpResponse response) {
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);
    private static final Pattern MAX_AGE = Pattern.compile("(?i)\\bmax-age=(\\d{1,9})");
    private static final Pattern VALIDATOR = Pattern.compile("[ -~]{1,300}");

    String value(String name) {
        Header header = response.getFirstHeader(name);
        return header == null || header.getValue() == null
                ? ""
                : header.getValue().strip();
    }

    Validators validators() {
        return new Validators(validator("ETag"), validator("Last-Modified"));
    }

    @Nullable
    Duration maxAge() {
        Matcher seconds = MAX_AGE.matcher(value("Cache-Control"));
        return seconds.find() ? Duration.ofSeconds(Long.parseLong(seconds.group(1))) : null;
    }

    /** A date is measured from the server's own clock, where it gives one. */
    @Nullable
    Duration retryAfter(Instant now) {
        String text = value("Retry-After");
        Duration wait;
        if (text.matches("\\d+")) {
            wait = text.length() > 9 ? LONGEST_RETRY_AFTER : Duration.ofSeconds(Long.parseLong(text));
        } else {
            Instant until = DateUtils.parseStandardDate(text);
            if (until == null) {
                return null;
            }
            Instant date = DateUtils.parseStandardDate(value("Date"));
            wait = Duration.between(date == null ? now : date, until);
        }
        if (wait.isNegative()) {
            return null;
        }
        return wait.compareTo(LONGEST_RETRY_AFTER) > 0 ? LONGEST_RETRY_AFTER : wait;
    }

    private String validator(String name) {
        return VALIDATOR.matcher(value(name)).matches() ? value(name) : "";
    }
}
