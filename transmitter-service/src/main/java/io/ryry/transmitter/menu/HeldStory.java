package io.ryry.transmitter.menu;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.order.RunningOrder;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One channel's page of a story, as the menu keeps it.
 *
 * @param text with no bells and no framing, which would switch the machine off under the reader's hands
 * @param cut whether the text was too long to keep whole
 */
record HeldStory(
        int version,
        String id,
        String channel,
        Heading article,
        @Nullable String weather,
        String text,
        boolean cut) {
    static final int VERSION = 1;
    static final int MAX_CHARS = 32_000;
    static final Duration KEPT = Duration.ofDays(7);

    private static final Duration WEATHER_WITHOUT_AN_END = Duration.ofDays(1);
    private static final int TITLE_CHARS = 130;

    HeldStory {
        if (version != VERSION || id == null || channel == null || article == null || text == null) {
            throw new BadInputException("not a story of version " + VERSION);
        }
    }

    static HeldStory of(Frame frame, Instant now) {
        String text = Objects.requireNonNullElse(frame.fullText(), frame.text())
                .replace("\u0007", "")
                .replaceFirst("\\AZCZC.*\n", "")
                .replaceFirst("(?m)^NNNN\n\\z", "");
        boolean cut = text.length() > MAX_CHARS;
        Heading whole = frame.article();
        String title = whole.title().isBlank() ? text.replaceFirst("\\A[^\\p{L}\\p{N}]+", "") : whole.title();
        Heading article = new Heading(
                whole.id(),
                headline(title.strip().replaceAll("\\s+", " ")),
                whole.source(),
                null,
                null,
                null,
                whole.published(),
                whole.expires(),
                whole.priority(),
                whole.received().isBefore(now) ? whole.received() : now,
                whole.language(),
                whole.undated(),
                whole.replaces(),
                false);
        String kept = cut ? text.substring(0, text.lastIndexOf('\n', MAX_CHARS) + 1) : text;
        return new HeldStory(VERSION, frame.id(), frame.channel(), article, frame.weather(), kept, cut);
    }

    /** About two lines, and whole words if it has any. */
    private static String headline(String title) {
        int space = title.length() > TITLE_CHARS ? title.lastIndexOf(' ', TITLE_CHARS) : -1;
        return Printable.shorten(title, space > TITLE_CHARS / 2 ? space : TITLE_CHARS);
    }

    boolean forecasts() {
        return Frame.FORECAST.equals(weather);
    }

    /** A weather service's alert, or anybody's bulletin or flash that says how long it is in force. */
    boolean warns() {
        return Frame.WARNING.equals(weather)
                || (weather == null
                        && article.expires() != null
                        && article.priority().compareTo(Priority.BULLETIN) >= 0);
    }

    boolean staleAt(Instant now) {
        Duration kept = weather != null && article.expires() == null ? WEATHER_WITHOUT_AN_END : KEPT;
        return article.expiredAt(now) || article.received().plus(kept).isBefore(now);
    }

    Instant date() {
        return RunningOrder.dateOf(article).orElse(article.received());
    }

    String source() {
        return Objects.requireNonNullElse(article.source(), "");
    }
}
