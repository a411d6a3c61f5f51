package io.ryry.audio.web;

import io.ryry.audio.store.ObjectSpan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes from {@code start} up to, but without, {@code end}. An empty one cannot be satisfied. */
record ByteRange(long start, long end) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*(\\d{0,40})-(\\d{0,40})\\s*");

    /** Empty for a header that RFC 9110 lets a server ignore: a malformed one, or one with several ranges. */
    static Optional<ByteRange> parse(String header, long size) {
        Matcher range = ONE_RANGE.matcher(header);
        if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            return Optional.of(new ByteRange(size - atMost(range.group(2), size), size));
        }
        long start = atMost(range.group(1), size);
        long last = range.group(2).isEmpty() ? size : atMost(range.group(2), size);
        return last < start ? Optional.empty() : Optional.of(new ByteRange(start, Math.min(last + 1, size)));
    }

    long length() {
        return end - start;
    }

    /** This range of the file that the spans make up. */
    List<ObjectSpan> cut(List<ObjectSpan> file) {
        List<ObjectSpan> spans = new ArrayList<>();
        long position = 0;
        for (ObjectSpan span : file) {
            long from = Math.max(start, position);
            long to = Math.min(end, position + span.length());
            if (from < to) {
                spans.add(new ObjectSpan(span.key(), span.offset() + from - position, to - from));
            }
            position += span.length();
        }
        return spans;
    }

    private static long atMost(String digits, long limit) {
        return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValue();
    }
}
