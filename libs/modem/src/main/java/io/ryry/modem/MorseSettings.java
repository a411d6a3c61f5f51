package io.ryry.modem;

import static io.ryry.input.Options.plain;

import io.ryry.input.Options;
import java.util.List;
import java.util.Map;

/** The part of the settings that Morse uses. */
record MorseSettings(double wpm, double characterWpm, double tone) {
    static final List<String> KEYS = List.of("wpm", "farnsworth", "tone");
    static final MorseSettings STANDARD = new MorseSettings(20, 20, 700);

    /** Slower characters than this are counted out, rather than heard as one sound. */
    private static final double SLOWEST_CHARACTERS = 15;

    private static final double SIDEBAND_HZ = 200;

    static MorseSettings from(Options options, int rate) {
        double wpm = options.number("wpm", STANDARD.wpm, 1, 60);
        double characterWpm = options.text("farnsworth", "").strip().equalsIgnoreCase("off")
                ? wpm
                : options.number("farnsworth", Math.max(wpm, SLOWEST_CHARACTERS), 1, 60);
        if (characterWpm < wpm) {
            throw options.refuse(
                    "farnsworth",
                    "is the speed of the characters, so " + plain(characterWpm)
                            + " cannot be below the overall speed of " + plain(wpm) + " wpm");
        }
        double tone = options.number("tone", STANDARD.tone, SIDEBAND_HZ, 24_000);
        if (tone + SIDEBAND_HZ > rate / 2.0) {
            throw options.refuse(
                    "tone",
                    plain(tone) + " Hz, with its sidebands, does not fit below half the sample rate, "
                            + plain(rate / 2.0) + " Hz; lower the tone or raise the rate");
        }
        return new MorseSettings(wpm, characterWpm, tone);
    }

    void addTo(Map<String, Object> options) {
        options.put("wpm", wpm);
        options.put("farnsworth", characterWpm);
        options.put("tone", tone);
    }
}
