package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.testkit.Tools;
import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import io.ryry.wire.Routed;
import io.ryry.wire.config.ChannelConfig;
import java.io.IOException;
import java.nio.file.Files;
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

    /** Published as it is received. */
    public static Heading heading(String id, Priority priority, Instant received, String... replaces) {
        return Heading.of(
                article(id)
                        .priority(priority)
                        .published(received)
                        .replaces(List.of(replaces))
                        .build(),
                received);
    }

    public static Article.Builder article(String id) {
        return Article.builder("Sample " + id, "A sample.")
                .id(id)
                .source("samples")
                .credit("The sample desk")
                .url("https://example.org/" + id);
    }

    public static Frame withdrawal(String id, Instant received) {
        Heading article = Heading.of(Article.withdrawalOf(id), received);
        return new Frame(
                Frame.VERSION,
                Ids.onChannel(article.id(), Routed.NO_CHANNEL),
                Routed.NO_CHANNEL,
                article,
                Map.of(),
                "",
                List.of(),
                0);
    }

    /** A page with bells, a rule, the headline and so many numbered lines. */
    public static Frame story(ChannelConfig channel, Heading article, int lines) {
        return story(channel, article, lines(article.id(), lines), true);
    }

    public static Frame story(ChannelConfig channel, Heading article, String body, boolean preformatted) {
        Story story = new Story(
                article.id(),
                article.title(),
                body,
                null,
                null,
                null,
                article.priority().bells(),
                preformatted);
        return frame(channel, article, channel.format().typeset(story));
    }

    /** Numbered lines, each of which takes about 8 s at 45.45 baud. */
    public static String lines(String id, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> "SAMPLE " + id + " LINE " + line + ": THE QUICK BROWN FOX\n")
                .collect(Collectors.joining());
    }

    public static Frame frame(ChannelConfig channel, Heading article, String text) {
        return frame(channel, article, channel.format().typeset(text, true));
    }

    private static Frame frame(ChannelConfig channel, Heading article, Page page) {
        LineFormat format = channel.format();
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

    /** As a WAV file in the folder, by ffmpeg, which must find no fault. */
    public static Path fromMp3(byte[] mp3, Path folder) throws IOException {
        Path wav = folder.resolve("mp3.wav");
        Tools.Result ffmpeg =
                Tools.run("", "ffmpeg", "-v", "error", "-y", "-i", Files.write(folder.resolve("in.mp3"), mp3), wav);
        assertThat(ffmpeg.err()).isEmpty();
        return wav;
    }

    /** What minimodem prints, less the carriage returns. */
    public static String minimodem(Path wav, double baud) {
        return Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-5", "--stopbits", 1.5, "-f", wav, baud)
                .replace("\r", "");
    }
}
