package io.ryry.keying.keyer;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Renderer;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Sitor;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays the channel's tones. It stays a little ahead of the card, so that one line joins the next without a gap. */
public final class SoundCardKeyer implements SynchronousKeyer {
    static final double AHEAD = 0.3;

    private static final double PIECE = 0.05;
    /** The card's clock sets the pace; ours runs this much faster, and only restrains a device that has no clock. */
    private static final double CLOCK_MARGIN = 0.999;

    private final SourceDataLine card;
    private final int rate;
    private final Interlock interlock;
    private @Nullable LineFormat tuned;
    private @Nullable Renderer renderer;
    private double playedAt;
    private boolean afterMark;

    public SoundCardKeyer(SourceDataLine card, int rate, Interlock interlock) {
        this.card = card;
        this.rate = rate;
        this.interlock = interlock;
    }

    @Override
    public void begin() {
        card.start();
    }

    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        DoubleConsumer progress = progress(codes, format.signal().seconds(codes), sent);
        renderer(format).render(codes, new Output(progress));
        progress.accept(Double.POSITIVE_INFINITY);
    }

    @Override
    public void sendSignals(LineFormat format, byte[] signals, IntConsumer sent) throws IOException {
        DoubleConsumer progress =
                progress(signals, signals.length * Sitor.BITS / format.signal().baud(), sent);
        renderer(format).renderSignals(signals, afterMark, new Output(progress));
        progress.accept(Double.POSITIVE_INFINITY);
        afterMark = signals.length == 0 ? afterMark : signals[signals.length - 1] >> (Sitor.BITS - 1) == 1;
    }

    /** Passes each code on once so many seconds have been played that it has begun. */
    private static DoubleConsumer progress(byte[] codes, double seconds, IntConsumer sent) {
        int[] told = {0};
        return played -> {
            while (told[0] < codes.length && told[0] * seconds / codes.length <= played) {
                sent.accept(codes[told[0]++]);
            }
        };
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        renderer(format).idle(seconds, new Output(played -> {}));
    }

    @Override
    public void drain() throws IOException {
        interlock.waitUntil(playedAt);
        interlock.reportWithin(AHEAD);
        card.drain();
        interlock.check();
    }

    @Override
    public void abort() {
        card.stop();
        card.flush();
    }

    @Override
    public void close() {
        card.close();
    }

    @Override
    public void tune(LineFormat format) throws FormatRefusedException {
        try {
            renderer(format);
        } catch (BadInputException e) {
            throw new FormatRefusedException("a sound-rate of " + rate + " cannot carry it: " + e.reason());
        }
    }

    private Renderer renderer(LineFormat format) {
        if (renderer == null || !Objects.equals(format, tuned)) {
            Map<String, Object> options = new HashMap<>(format.signal().toOptions());
            options.put("rate", rate);
            options.put("bits", 16);
            renderer = new Renderer(SignalSettings.from(Options.of(options)));
            tuned = format;
        }
        return renderer;
    }

    private final class Output extends OutputStream {
        private final DoubleConsumer progress;
        private double played;

        Output(DoubleConsumer progress) {
            this.progress = progress;
        }

        @Override
        public void write(int half) {
            throw new UnsupportedOperationException("a sample has two bytes");
        }

        @Override
        public void write(byte[] pcm, int offset, int length) throws IOException {
            int piece = 2 * (int) (rate * PIECE);
            for (int at = 0; at < length; at += piece) {
                int bytes = Math.min(piece, length - at);
                interlock.waitUntil(playedAt - AHEAD);
                interlock.reportWithin(AHEAD);
                int taken = card.write(pcm, offset + at, bytes);
                interlock.check();
                if (taken < bytes) {
                    throw new IOException("the sound card has stopped taking sound");
                }
                double seconds = bytes / 2.0 / rate;
                playedAt = Math.max(playedAt, interlock.now()) + seconds * CLOCK_MARGIN;
                played += seconds;
                progress.accept(played);
            }
        }
    }

    public record Profile(TransmitterConfig config) implements KeyerProfile {
        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) throws IOException {
            int rate = keyer().soundRate();
            return new SitorKeyer(
                    new SoundCardKeyer(SoundCard.open(keyer().soundCard(), rate), rate, interlock), interlock);
        }

        @Override
        public double delay() {
            return 0.5;
        }

        @Override
        public Optional<String> keysWithoutPtt() {
            boolean vox = config.machine() == TransmitterConfig.Machine.RADIO
                    && config.ptt().by() == PttConfig.By.NONE;
            return Optional.of("with no ptt, the tones may key the radio by VOX")
                    .filter(why -> vox);
        }
    }
}
