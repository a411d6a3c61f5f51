package io.ryry.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The signal flags. */
final class SignalOptions extends GivenFlags {
    @Spec
    void declare(CommandSpec spec) {
        flags = spec;
        text("--mode", "MODE", "rtty (default), sitor-b, ascii, tdd, bell103, v21, cw or dtmf.");
        text("--baud", "N", "10 to 1200 (default for rtty: 45.45).");
        text("--mark", "HZ", "The mark tone (default for rtty: 2125).");
        text("--shift", "HZ", "From mark to space (default for rtty: 170).");
        toggle("--reverse", "Swap the two tones.");
        text("--stop", "BITS", "Stop bits, 1 to 8 (default for rtty: 1.5).");
        text("--shaping", "FRACTION", "How much of a bit a change of tone takes, 0 to 1 (default: 0.25).");
        text("--rate", "HZ", "Samples a second, 8000 (default) to 48000.");
        text("--bits", "8|16", "Bits a sample (default: 8).");
        text("--level", "FRACTION", "Peak level, 0.01 to 1 (default: 0.8).");
        text("--lead", "SECONDS", "Idle line before the text (default for rtty: 1).");
        text("--tail", "SECONDS", "Idle line after the text (default: 0.3).");
        text("--wpm", "N", "Overall Morse speed, 1 to 60 (default: 20).");
        text("--farnsworth", "WPM|off", "Speed within a Morse character (default: --wpm, but at least 15).");
        text("--tone", "HZ", "The Morse tone (default: 700).");
        text("--digit-time", "SECONDS", "Length of a DTMF digit (default: 0.1).");
        text("--digit-gap", "SECONDS", "Silence after a DTMF digit (default: 0.1).");
    }
}
