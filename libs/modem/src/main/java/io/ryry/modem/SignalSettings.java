package io.ryry.modem;

import io.ryry.input.OptionBacked;
import io.ryry.input.Options;
import io.ryry.teletype.AirTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How line codes sound. Values that the mode does not use, such as the baud of Morse, read as their defaults. */
public final class SignalSettings extends OptionBacked implements AirTime {
    private static final int LONGEST_IDLE_SECONDS = 3600;

    private final Mode mode;
    private final int rate;
    private final int bits;
    private final double level;
    private final double lead;
    private final double tail;
    private final FskSettings fsk;
    private final MorseSettings morse;
    private final DtmfSettings dtmf;

    private SignalSettings(Options options) {
        mode = options.choice("mode", Mode.RTTY);
        rate = options.integer("rate", 8000, 8000, 48_000);
        bits = options.integer("bits", 8, Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (bits != 8 && bits != 16) {
            throw options.refuse("bits", bits + " is neither 8 nor 16");
        }
        level = options.number("level", 0.8, 0.01, 1);
        lead = options.number("lead", usualLead(mode), 0, LONGEST_IDLE_SECONDS);
        tail = options.number("tail", mode == Mode.SITOR_B ? 2.1 : 0.3, 0, LONGEST_IDLE_SECONDS);
        applies(options, mode != Mode.SITOR_B, List.of("stop"));
        fsk = applies(options, mode.isFsk(), FskSettings.KEYS)
                ? FskSettings.from(options, mode, rate)
                : FskSettings.standard(mode);
        morse = applies(options, mode == Mode.CW, MorseSettings.KEYS)
                ? MorseSettings.from(options, rate)
                : MorseSettings.STANDARD;
        dtmf = applies(options, mode == Mode.DTMF, DtmfSettings.KEYS)
                ? DtmfSettings.from(options)
                : DtmfSettings.STANDARD;
    }

    /** Refuses impossible settings, and those of another mode, with the reason. */
    public static SignalSettings from(Options options) {
        return new SignalSettings(options);
    }

    private static double usualLead(Mode mode) {
        return switch (mode) {
            case TDD -> 0.15;
            case CW, DTMF -> 0.25;
            case SITOR_B -> 3.5;
            default -> 1;
        };
    }

    /** Ignoring a key would hide a mistake such as {@code wpm: 100} on a teleprinter channel. */
    private boolean applies(Options options, boolean used, List<String> keys) {
        for (String key : keys) {
            if (options.has(key) && !used) {
                String hint = key.equals("wpm") && mode.isFsk() && mode != Mode.SITOR_B
                        ? "; set baud instead (60 wpm is 45.45, 66 is 50, 75 is 56.9, 100 is 74.2 or 75)"
                        : "";
                throw options.refuse(key, "has no meaning in mode " + Options.name(mode) + hint);
            }
        }
        return used;
    }

    /** JSON-friendly values that {@link #from} reads back. */
    @Override
    public Map<String, Object> toOptions() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("mode", Options.name(mode));
        switch (mode) {
            case CW -> morse.addTo(options);
            case DTMF -> dtmf.addTo(options);
            default -> fsk.addTo(options);
        }
        options.put("rate", rate);
        options.put("bits", bits);
        options.put("level", level);
        options.put("lead", lead);
        options.put("tail", tail);
        return options;
    }

    /**
     * The exact air time, without lead-in or tail. The times of two runs of codes add up to that of both; in SITOR-B,
     * if the first is whole lines or {@linkplain Sitor#blocks blocks}.
     */
    @Override
    public double seconds(byte[] codes) {
        return switch (mode) {
            case CW -> new MorseTiming(morse.wpm(), morse.characterWpm()).seconds(codes);
            case DTMF -> DtmfModulator.seconds(codes, dtmf);
            case SITOR_B -> (double) Sitor.pairs(codes) * fsk.characterSeconds();
            default -> codes.length * fsk.characterSeconds();
        };
    }

    /** From one code to the next on the mark and space tones. */
    public double characterSeconds() {
        return fsk.characterSeconds();
    }

    public Mode mode() {
        return mode;
    }

    public double baud() {
        return fsk.baud();
    }

    /** The mark tone as sent, after {@code reverse}. */
    public double markHz() {
        return fsk.markHz();
    }

    /** The space tone as sent, after {@code reverse}. */
    public double spaceHz() {
        return fsk.spaceHz();
    }

    public boolean reverse() {
        return fsk.reverse();
    }

    /** 0 in SITOR-B. */
    public double stopBits() {
        return fsk.stop();
    }

    /** Of a line code, so 5 in SITOR-B. */
    public int dataBits() {
        return fsk.dataBits();
    }

    /** Samples a second. */
    public int rate() {
        return rate;
    }

    /** Bits a sample: 8 (unsigned) or 16 (signed, little-endian). */
    public int bits() {
        return bits;
    }

    /** The idle line before a transmission. */
    public double leadSeconds() {
        return lead;
    }

    /** The idle line after a transmission. */
    public double tailSeconds() {
        return tail;
    }

    /** The overall speed of Morse. */
    public double wpm() {
        return morse.wpm();
    }

    /** The speed within a Morse character; above {@link #wpm} with Farnsworth spacing. */
    public double characterWpm() {
        return morse.characterWpm();
    }

    public double toneHz() {
        return morse.tone();
    }

    double level() {
        return level;
    }

    FskSettings fsk() {
        return fsk;
    }

    DtmfSettings dtmf() {
        return dtmf;
    }
}
