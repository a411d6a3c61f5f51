package io.ryry.transmitter;

import io.ryry.modem.LineFormat;
import io.ryry.order.NewsOutlet;
import io.ryry.teletype.Page;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.Priority;
import io.ryry.wire.Routed;
import io.ryry.wire.config.ChannelConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sample frames, as the encoder would make them. */
public final class Frames {
    private Frames() {}

    public static Frame of(
            ChannelConfig channel, String id, Priority priority, Instant received, Instant expires, String text) {
        return of(channel, new Heading(id, id, null, null, null, null, null, expires, priority, received), text);
    }

    /** As the formatter would route it: a withdrawal has no text and no channel. */
    public static Frame of(ChannelConfig channel, Heading article, String text) {
        LineFormat format = channel.format();
        String to = text.isEmpty() ? Routed.NO_CHANNEL : channel.id();
        List<byte[]> lines = format.encode(new Page(text));
        return new Frame(
                Frame.VERSION,
                Ids.onChannel(article.id(), to),
                to,
                article,
                format.toOptions(),
                text,
                lines,
                format.seconds(lines));
    }

    /** Numbered lines of about ten seconds each at 45.45 baud. */
    public static String lines(String name, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> name.toUpperCase(Locale.ROOT) + " " + line
                        + " SAMPLE TEXT, THE QUICK BROWN FOX JUMPS OVER A DOG\n")
                .collect(Collectors.joining());
    }

    /** As the service does with what Kafka brings. */
    public static void deliver(Frame frame, NewsOutlet... outlets) {
        try {
            NewsOutlet.deliver(frame, List.of(outlets));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
