package io.ryry.audio;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.testkit.Tools;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sample news, as the encoder would send it. */
public final class Samples {
    private Samples() {}

    public static ChannelConfig channel(Map<String, ?> options) {
        return ChannelConfig.from("test", Options.of(options));
    }

    public static Heading heading(String id, Priority priority, Instant received) {
        return new Heading(
                id,
                "Sample " + id,
                "samples",
                "The sample desk",
                null,
                "https://example.org/" + id,
                null,
                null,
                priority,
                received);
    }

    /** Numbered lines, each of which takes about 8 s at 45.45 baud. */
    public static String lines(String id, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> "SAMPLE " + id + " LINE " + line + ": THE QUICK BROWN FOX\n")
                .collect(Collectors.joining());
    }

    public static Frame frame(ChannelConfig channel, Heading article, String text) {
        LineFormat format = channel.format();
        Page page = format.typeset(text, true);
        List<byte[]> lines = format.encode(page);
        Frame frame = new Frame(
                Frame.VERSION,
                Ids.onChannel(article.id(), channel.id()),
                channel.id(),
                article,
                format.toOptions(),
                page.text(),
                lines,
                format.seconds(lines));
        return Json.read(Json.bytes(frame), Frame.class);
    }

    /** What minimodem prints, less the carriage returns. */
    public static String minimodem(Path wav, double baud) {
        return Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-5", "--stopbits", 1.5, "-f", wav, baud)
                .replace("\r", "");
    }
}
