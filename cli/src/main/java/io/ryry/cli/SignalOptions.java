package io.ryry.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The signal flags. Values stay text, so that the library gives the defaults and the errors, as for station.yaml. */
final class SignalOptions {
    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "rtty (default), ascii, tdd, bell103, v21, cw or dtmf.")
    private @Nullable String mode;

    @Option(names = "--baud", paramLabel = "N", description = "10 to 1200 (default for rtty: 45.45).")
    private @Nullable String baud;

    @Option(names = "--mark", paramLabel = "HZ", description = "The mark tone (default for rtty: 2125).")
    private @Nullable String mark;

    @Option(names = "--shift", paramLabel = "HZ", description = "From mark to space (default for rtty: 170).")
    private @Nullable String shift;

    @Option(names = "--reverse", description = "Swap the two tones.")
    private @Nullable Boolean reverse;

    @Option(names = "--stop", paramLabel = "BITS", description = "Stop bits, 1 to 8 (default for rtty: 1.5).")
    private @Nullable String stop;

    @Option(
            names = "--shaping",
            paramLabel = "FRACTION",
            description = "How much of a bit a change of tone takes, 0 to 1 (default: 0.25).")
    private @Nullable String shaping;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second, 8000 (default) to 48000.")
    private @Nullable String rate;

    @Option(names = "--bits", paramLabel = "8|16", description = "Bits a sample (default: 8).")
    private @Nullable String bits;

    @Option(names = "--level", paramLabel = "FRACTION", description = "Peak level, 0.01 to 1 (default: 0.8).")
    private @Nullable String level;

    @Option(names = "--lead", paramLabel = "SECONDS", description = "Idle line before the text (default for rtty: 1).")
    private @Nullable String lead;

    @Option(names = "--tail", paramLabel = "SECONDS", description = "Idle line after the text (default: 0.3).")
    private @Nullable String tail;

    @Option(names = "--wpm", paramLabel = "N", description = "Overall Morse speed, 1 to 60 (default: 20).")
    private @Nullable String wpm;

    @Option(
            names = "--farnsworth",
            paramLabel = "WPM|off",
            description = "Speed within a Morse character (default: --wpm, but at least 15).")
    private @Nullable String farnsworth;

    @Option(names = "--tone", paramLabel = "HZ", description = "The Morse tone (default: 700).")
    private @Nullable String tone;

    @Option(names = "--digit-time", paramLabel = "SECONDS", description = "Length of a DTMF digit (default: 0.1).")
    private @Nullable String digitTime;

    @Option(names = "--digit-gap", paramLabel = "SECONDS", description = "Silence after a DTMF digit (default: 0.1).")
    private @Nullable String digitGap;

    /** Only the flags that were given, under their names without the dashes. */
    Map<String, Object> toMap() {
        Map<String, Object> given = new LinkedHashMap<>();
        put(given, "mode", mode);
        put(given, "baud", baud);
        put(given, "mark", mark);
        put(given, "shift", shift);
        put(given, "reverse", reverse);
        put(given, "stop", stop);
        put(given, "shaping", shaping);
        put(given, "rate", rate);
        put(given, "bits", bits);
        put(given, "level", level);
        put(given, "lead", lead);
        put(given, "tail", tail);
        put(given, "wpm", wpm);
        put(given, "farnsworth", farnsworth);
        put(given, "tone", tone);
        put(given, "digit-time", digitTime);
        put(given, "digit-gap", digitGap);
        return given;
    }

    private static void put(Map<String, Object> given, String key, @Nullable Object value) {
        if (value != null) {
            given.put(key, value);
        }
    }
}
