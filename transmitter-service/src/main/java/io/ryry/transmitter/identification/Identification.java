package io.ryry.transmitter.identification;

import io.ryry.input.Options;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.text.TextCodes;
import io.ryry.wire.config.IdentifyConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Keeps account of what has been sent since the call sign was last given. No transmission stays unidentified for longer
 * than the interval, over a restart too; a transmitter that has sent nothing owes nothing.
 */
public final class Identification {
    /** Covers the journal, a slow wake-up and a radio that is slow to key. */
    private static final double MARGIN = 3;

    private static final double LOWEST_TONE = 300;
    private static final double HIGHEST_TONE = 3000;

    private final IdentifyConfig config;
    private final Note<Instant> owedSince;
    private final Time time;
    private final LineFormat morse;
    private final double every;
    private volatile double since = Double.NaN;
    private volatile boolean requested;

    public Identification(IdentifyConfig config, LineFormat channel, JournalNotes notes, Time time) {
        this.config = config;
        this.owedSince = notes.time("unidentified-since");
        this.time = time;
        double tone = channel.signal().mode().isFsk()
                ? channel.signal().markHz()
                : channel.signal().toneHz();
        morse = LineFormat.from(Options.of(Map.of(
                "mode", "cw", "wpm", config.wpm(), "tone", Math.max(LOWEST_TONE, Math.min(HIGHEST_TONE, tone)))));
        Duration interval = config.every();
        every = interval == null ? Double.POSITIVE_INFINITY : Time.seconds(interval);
        if (isOn()) {
            owedSince.get().ifPresent(saved -> since = time.seconds() - Math.max(0, Time.between(saved, time.now())));
        }
    }

    /** The time left for giving the call sign, if it is owed by a deadline. */
    public OptionalDouble dueIn() {
        double left = since + every - time.seconds();
        return Double.isFinite(left) ? OptionalDouble.of(left) : OptionalDouble.empty();
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public void cancelRequest() {
        requested = false;
    }

    public boolean isOn() {
        return config.every() != null || config.atEnd();
    }

    public boolean owed() {
        return !Double.isNaN(since);
    }

    public boolean owedAtEnd() {
        return owed() && config.atEnd();
    }

    public boolean dueWithin(double seconds) {
        return owed() && time.seconds() + seconds + MARGIN >= since + every;
    }

    public void transmitting() {
        if (isOn() && !owed()) {
            since = time.seconds();
            owedSince.set(time.now());
        }
    }

    public void given() {
        since = Double.NaN;
        requested = false;
        owedSince.set(null);
    }

    public String text() {
        return config.text();
    }

    public boolean isText() {
        return config.by() == IdentifyConfig.By.TEXT;
    }

    /** A teleprinter prints nonsense while the data line carries Morse. */
    public boolean garblesPaper() {
        return config.by() == IdentifyConfig.By.FSK || config.by() == IdentifyConfig.By.AUDIO;
    }

    public LineFormat format(LineFormat onAir) {
        return isText() ? onAir : morse;
    }

    public byte[] codes(LineFormat format) {
        return TextCodes.typeset(format, config.text());
    }
}
