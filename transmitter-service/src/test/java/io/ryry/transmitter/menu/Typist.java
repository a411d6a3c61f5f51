package io.ryry.transmitter.menu;

import io.ryry.input.Options;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Keyboard;
import io.ryry.teletype.Story;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.playout.Bench;
import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.Routed;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Somebody at a session, with no line in between, and the sample news that it offers. */
final class Typist {
    static final String CHANNEL = "line";

    final SimulatedTime time = new SimulatedTime(Bench.NOON);
    final ByteArrayOutputStream codes = new ByteArrayOutputStream();
    final LineFormat format;
    RecentNews news;
    MenuSession session;
    private final Path folder;

    Typist(Path folder, Map<String, ?> channel) {
        this.folder = folder;
        format = LineFormat.from(Options.of(channel));
        restart();
    }

    void restart() {
        news = new RecentNews(folder, CHANNEL::equals, time::now);
        session = new MenuSession(news, CHANNEL, format, time, Duration.ofMinutes(1), (frame, article) -> {});
    }

    Article.Builder story(String id) {
        return Article.builder("Sample " + id, "Sample text of " + id + ".").id(id);
    }

    /** Published now, a second after the one before. */
    void post(Article.Builder article, String weather) {
        time.pause(1);
        Frames.deliver(frame(article.published(time.now()).build(), weather), news);
    }

    void post(String... ids) {
        List.of(ids).forEach(id -> post(story(id), null));
    }

    void withdraw(String id) {
        Frames.deliver(frame(Article.withdrawalOf(id), null), news);
    }

    Frame frame(Article article, String weather) {
        Story story = new Story(
                article.id(),
                article.title(),
                article.body(),
                null,
                null,
                null,
                article.priority().bells(),
                false);
        String channel = article.withdrawsOnly() ? Routed.NO_CHANNEL : CHANNEL;
        return new Frame(
                Frame.VERSION,
                Ids.onChannel(article.id(), channel),
                channel,
                Heading.of(article, time.now()),
                format.toOptions(),
                article.withdrawsOnly() ? "" : format.typeset(story).text(),
                List.of(),
                1,
                null,
                weather);
    }

    void press(int... keys) {
        for (int key : keys) {
            session.receive(key);
        }
    }

    void type(String text) {
        Keyboard keyboard = new Keyboard(format.page());
        text.chars().forEach(c -> {
            for (byte code : keyboard.type(c)) {
                press(code);
            }
        });
    }

    /** What a command prints, with the prompt after it. */
    String ask(String command) {
        type(command + "\n");
        return read(Integer.MAX_VALUE);
    }

    String read(int lines) {
        time.pause(3);
        StringBuilder paper = new StringBuilder();
        Decoder decoder = new Decoder(format.page());
        for (int i = 0; i < lines; i++) {
            byte[] line = session.nextLine();
            if (line == null) {
                break;
            }
            codes.writeBytes(line);
            decoder.decodeEach(line).forEach(paper::append);
        }
        return paper.toString().replace("\r", "");
    }
}
