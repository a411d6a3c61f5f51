package io.ryry.modem;

import static io.ryry.input.Options.plain;

import io.ryry.input.Options;
import java.util.List;
import java.util.Map;

/**
 * The part of the settings that the modes with a mark and a space tone use.
 *
 * @param mark the mark tone before {@code reverse} swaps the two
 * @param shift from that tone to the space tone; negative where space lies below
 * @param stop 0 in SITOR-B, which has no start or stop bits
 * @param shaping how long a change of frequency takes, as a fraction of a bit
 */
record FskSettings(double baud, double mark, double shift, boolean reverse, double stop, double shaping, int dataBits) {
    static final List<String> KEYS = List.of("baud", "mark", "shift", "reverse", "stop", "shaping");
    private static final double SHAPING = 0.25;

    static FskSettings standard(Mode mode) {
        return switch (mode) {
            case RTTY, CW, DTMF -> new FskSettings(45.45, 2125, 170, false, 1.5, SHAPING, 5);
            case ASCII -> new FskSettings(110, 2125, 170, false, 2, SHAPING, 8);
            case TDD -> new FskSettings(45.45, 1400, 400, false, 2, SHAPING, 5);
            case BELL103 -> new FskSettings(300, 1270, -200, false, 1, SHAPING, 8);
            case V21 -> new FskSettings(300, 980, 200, false, 1, SHAPING, 8);
            case SITOR_B -> new FskSettings(100, 1785, -170, false, 0, SHAPING, 5);
        };
    }

    static FskSettings from(Options options, Mode mode, int rate) {
        FskSettings standard = standard(mode);
        FskSettings fsk = new FskSettings(
                options.number("baud", standard.baud, 10, 1200),
                options.number("mark", standard.mark, 100, 24_000),
                Math.copySign(options.number("shift", Math.abs(standard.shift), 10, 10_000), standard.shift),
                options.flag("reverse", false),
                mode == Mode.SITOR_B ? 0 : options.number("stop", standard.stop, 1, 8),
                options.number("shaping", standard.shaping, 0, 1),
                standard.dataBits);
        fsk.check(options, mode, rate);
        return fsk;
    }

    private void check(Options options, Mode mode, int rate) {
        double low = Math.min(markHz(), spaceHz());
        double high = Math.max(markHz(), spaceHz());
        String toneKey = options.has("mark") || !options.has("shift") ? "mark" : "shift";
        if (high + baud >= rate / 2.0) {
            throw options.refuse(
                    toneKey,
                    "a tone of " + plain(high) + " Hz, with its sidebands at " + plain(baud)
                            + " baud, does not fit below half the sample rate, " + plain(rate / 2.0)
                            + " Hz; lower the tones or raise the rate");
        }
        if (low < baud) {
            throw options.refuse(
                    toneKey,
                    "a tone of " + plain(low) + " Hz has less than one cycle in a bit at " + plain(baud)
                            + " baud; raise the tones or lower the baud");
        }
        if (Math.abs(shift) < baud / 2) {
            throw options.refuse(
                    options.has("shift") ? "shift" : "baud",
                    "tones " + plain(Math.abs(shift)) + " Hz apart cannot be told apart at " + plain(baud)
                            + " baud; the shift must be at least half the baud");
        }
        if (mode == Mode.TDD && stop < 1.5) {
            throw options.refuse("stop", "a TDD needs at least 1.5 stop bits");
        }
    }

    double markHz() {
        return reverse ? mark + shift : mark;
    }

    double spaceHz() {
        return reverse ? mark : mark + shift;
    }

    double characterSeconds() {
        return (stop == 0 ? Sitor.PAIR_BITS : 1 + dataBits + stop) / baud;
    }

    void addTo(Map<String, Object> options) {
        options.put("baud", baud);
        options.put("mark", mark);
        options.put("shift", Math.abs(shift));
        options.put("reverse", reverse);
        if (stop > 0) {
            options.put("stop", stop);
        }
        options.put("shaping", shaping);
    }
}
