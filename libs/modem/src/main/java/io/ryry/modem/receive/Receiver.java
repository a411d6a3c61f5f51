package io.ryry.modem.receive;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.TooLargeException;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.SignalSettings;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.PageSettings;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the text of a WAV recording, in bounded memory. One receiver may serve many recordings at once. */
public final class Receiver {
    private static final int HIGHEST_RATE = 48_000;

    /** A keypad tone is judged by its share of the sound, so what lies above the telephone band is cut off. */
    private static final int TELEPHONE_RATE = 12_000;

    private final LineFormat format;
    private final FskHints hints;
    private final int track;
    private final boolean unshiftOnSpace;
    private final boolean hasFigures;
    private final boolean hasTone;
    private final boolean hasWpm;

    /** Is told of each signal before its text, and of text a few seconds of sound after it was sent. */
    public interface Listener {
        void found(Signal signal);

        /** Any piece of a text in which every line ends in \n; U+0007 is a bell and a lone \r an overstrike. */
        void text(String text);

        /** At the end of a recording in which nothing was found, although a sound stood out at this frequency. */
        default void unknown(double hz) {}
    }

    private Receiver(Options options) {
        format = LineFormat.from(options);
        hints = new FskHints(options, format.signal());
        track = options.integer("track", AudioTrack.AUTOMATIC, options.has("track") ? 1 : 0, 16);
        unshiftOnSpace = !options.text("shift-policy", "").strip().equalsIgnoreCase("no-unshift");
        hasFigures = options.has("alphabet") || options.has("figures");
        hasTone = options.has("tone");
        hasWpm = options.has("wpm");
    }

    /**
     * Takes the keys of a {@link LineFormat}, and {@code track}. What is not given is found: tones, polarity and baud,
     * and without a mode or an alphabet, which of the modes of two tones it is.
     */
    public static Receiver from(Options options) {
        return new Receiver(options);
    }

    /**
     * Streams a recording of any length to a listener.
     *
     * @throws BadInputException if it is no WAV file that can be read
     */
    public void receive(InputStream wav, Listener listener) throws IOException {
        listen(open(wav), listener, audio -> {});
    }

    /**
     * Reads a whole recording, and sweeps its tones.
     *
     * @throws BadInputException if it is no WAV file that can be read, or is longer than the limit
     */
    public Reception receive(InputStream wav, Duration limit) throws IOException {
        AudioTrack sound = open(wav);
        BandSweep sweep = new BandSweep(sound.rate());
        Transcript transcript = new Transcript();
        listen(sound, transcript, audio -> {
            if (audio.end() > limit.toMillis() / 1000.0) {
                throw new TooLargeException("the recording", limit.toSeconds(), "seconds");
            }
            sweep.accept(audio);
        });
        return new Reception(
                transcript.text.toString(), List.copyOf(transcript.signals), sweep.levels(), sound.seconds());
    }

    private AudioTrack open(InputStream wav) throws IOException {
        WavReader reader = new WavReader(wav);
        if (track > reader.tracks()) {
            throw new BadInputException("there is no track " + track + "; the WAV file has " + reader.tracks());
        }
        return new AudioTrack(reader, track, format.signal().mode() == Mode.DTMF ? TELEPHONE_RATE : HIGHEST_RATE);
    }

    private void listen(AudioTrack sound, Listener listener, Consumer<SampleView> tap) throws IOException {
        PrintedText paper = new PrintedText(listener);
        Demodulator demodulator = demodulator(sound.rate(), paper);
        double strongest = 0;
        double strongestHz = 0;
        for (SampleView audio; (audio = sound.next().orElse(null)) != null; ) {
            tap.accept(audio);
            demodulator.accept(audio);
            paper.flush();
            if (!paper.hasFound() && audio.spectrum().strongestTone() > strongest) {
                strongest = audio.spectrum().strongestTone();
                strongestHz = audio.spectrum().strongestHz();
            }
        }
        demodulator.finish();
        paper.endLine();
        paper.flush();
        if (!paper.hasFound() && strongest > 0) {
            listener.unknown(10 * Math.rint(strongestHz / 10));
        }
    }

    private Demodulator demodulator(double rate, PrintedText paper) {
        SignalSettings signal = format.signal();
        return switch (signal.mode()) {
            case DTMF -> new DtmfDemodulator(rate, paper);
            case CW ->
                new MorseDemodulator(
                        rate,
                        hasTone ? signal.toneHz() : 0,
                        signal.characterWpm(),
                        new MorseText(hasWpm ? letterGap(signal) : 0, paper),
                        paper);
            default -> new FskDemodulator(rate, hints, this::decoder, paper);
        };
    }

    /** In dots: the standard word has 50, of which the 19 between its letters and after it take up the slack. */
    private static double letterGap(SignalSettings signal) {
        return 3 * (50 * signal.characterWpm() / signal.wpm() - 31) / 19;
    }

    private Decoder decoder(Mode mode) {
        if (mode == Mode.SITOR_B) {
            // Its receivers keep their case over a space, unless they are told otherwise.
            return new Decoder(
                    hasFigures || mode == format.signal().mode()
                            ? format.page()
                            : PageSettings.from(Options.none(), Alphabet.ITA2));
        }
        PageSettings page = mode == format.signal().mode()
                ? format.page()
                : PageSettings.from(Options.none(), mode == Mode.TDD ? Alphabet.TDD : Alphabet.ASCII);
        return new Decoder(page, unshiftOnSpace);
    }

    private static final class Transcript implements Listener {
        private final StringBuilder text = new StringBuilder();
        private final List<Signal> signals = new ArrayList<>();

        @Override
        public void found(Signal signal) {
            signals.add(signal);
        }

        @Override
        public void text(String more) {
            text.append(more);
        }
    }
}
