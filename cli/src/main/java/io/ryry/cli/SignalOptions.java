package io.ryry.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The signal flags. */
final class SignalOptions extends GivenFlags {
    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "rtty (default), ascii, tdd, bell103, v21, cw or dtmf.")
    @Nullable
    String mode;

    @Option(names = "--baud", paramLabel = "N", description = "10 to 1200 (default for rtty: 45.45).")
    @Nullable
    String baud;

    @Option(names = "--mark", paramLabel = "HZ", description = "The mark tone (default for rtty: 2125).")
    @Nullable
    String mark;

    @Option(names = "--shift", paramLabel = "HZ", description = "From mark to space (default for rtty: 170).")
    @Nullable
    String shift;

    @Option(names = "--reverse", description = "Swap the two tones.")
    @Nullable
    Boolean reverse;

    @Option(names = "--stop", paramLabel = "BITS", description = "Stop bits, 1 to 8 (default for rtty: 1.5).")
    @Nullable
    String stop;

    @Option(
            names = "--shaping",
            paramLabel = "FRACTION",
            description = "How much of a bit a change of tone takes, 0 to 1 (default: 0.25).")
    @Nullable
    String shaping;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second, 8000 (default) to 48000.")
    @Nullable
    String rate;

    @Option(names = "--bits", paramLabel = "8|16", description = "Bits a sample (default: 8).")
    @Nullable
    String bits;

    @Option(names = "--level", paramLabel = "FRACTION", description = "Peak level, 0.01 to 1 (default: 0.8).")
    @Nullable
    String level;

    @Option(names = "--lead", paramLabel = "SECONDS", description = "Idle line before the text (default for rtty: 1).")
    @Nullable
    String lead;

    @Option(names = "--tail", paramLabel = "SECONDS", description = "Idle line after the text (default: 0.3).")
    @Nullable
    String tail;

    @Option(names = "--wpm", paramLabel = "N", description = "Overall Morse speed, 1 to 60 (default: 20).")
    @Nullable
    String wpm;

    @Option(
            names = "--farnsworth",
            paramLabel = "WPM|off",
            description = "Speed within a Morse character (default: --wpm, but at least 15).")
    @Nullable
    String farnsworth;

    @Option(names = "--tone", paramLabel = "HZ", description = "The Morse tone (default: 700).")
    @Nullable
    String tone;

    @Option(names = "--digit-time", paramLabel = "SECONDS", description = "Length of a DTMF digit (default: 0.1).")
    @Nullable
    String digitTime;

    @Option(names = "--digit-gap", paramLabel = "SECONDS", description = "Silence after a DTMF digit (default: 0.1).")
    @Nullable
    String digitGap;
}
