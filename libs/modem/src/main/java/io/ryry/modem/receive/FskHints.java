package io.ryry.modem.receive;

import io.ryry.input.Options;
import io.ryry.modem.Mode;
import io.ryry.modem.SignalSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What the user has said about a signal of two tones, and so what is left to find. */
final class FskHints {
    static final List<Double> STANDARD_BAUDS =
            List.of(45.45, 50.0, 56.9, 74.2, 75.0, 100.0, 110.0, 47.6, 150.0, 200.0, 300.0);

    private static final double SLOWEST = 20;
    private static final double FASTEST = 300;
    private static final double BAUD_STEP = 1.04;
    private static final double MISTUNING_HZ = 100;
    private static final double SHIFT_TOLERANCE = 0.2;
    private static final double NARROWEST_HZ = 50;
    private static final double WIDEST_HZ = 1500;

    /** The tones of the answering end: Bell 103, then V.21. */
    private static final Map<Mode, FskTuning> ANSWER =
            Map.of(Mode.BELL103, new FskTuning(2225, 2025, 300, 8, 0), Mode.V21, new FskTuning(1650, 1850, 300, 8, 0));

    private final SignalSettings settings;
    private final boolean anyMode;
    private final boolean hasMode;
    private final boolean hasBaud;
    private final boolean hasMark;
    private final boolean hasShift;
    private final boolean hasPolarity;

    FskHints(Options options, SignalSettings settings) {
        this.settings = settings;
        anyMode = !options.has("mode") && !options.has("alphabet") && !options.has("figures");
        hasMode = options.has("mode");
        hasBaud = options.has("baud");
        hasMark = options.has("mark");
        hasShift = options.has("shift");
        hasPolarity = options.has("reverse");
    }

    static boolean isStandard(double baud) {
        return isStandard(baud, 0.003);
    }

    static boolean isStandard(double baud, double tolerance) {
        return STANDARD_BAUDS.stream().anyMatch(standard -> Math.abs(baud / standard - 1) < tolerance);
    }

    /** The tones as given, or as usual in the mode. */
    FskTuning expected() {
        return tuning(settings);
    }

    /** Whether the tones are to be looked for in the spectrum. Those of a modem are too close to show in it. */
    boolean searchesTones() {
        return !ANSWER.containsKey(settings.mode());
    }

    /** Tunings that are tried whatever the spectrum shows. */
    List<FskTuning> fixed() {
        List<FskTuning> tunings = new ArrayList<>();
        if (!searchesTones() || (hasBaud && hasMark)) {
            tunings.add(expected());
        }
        for (Mode modem : List.of(Mode.BELL103, Mode.V21)) {
            if ((settings.mode() == modem || (anyMode && !hasBaud)) && !hasMark && !hasShift && !hasPolarity) {
                for (FskTuning standard : bands(modem)) {
                    tunings.add(hasBaud ? standard.withTiming(settings.baud(), 0) : standard);
                }
            }
        }
        return tunings.stream().distinct().toList();
    }

    boolean allowsTones(double lowHz, double highHz) {
        double shift = highHz - lowHz;
        double givenShift = Math.abs(settings.markHz() - settings.spaceHz());

        return (hasShift
                        ? Math.abs(shift / givenShift - 1) < SHIFT_TOLERANCE
                        : shift > NARROWEST_HZ && shift < WIDEST_HZ)
                && givenMark().stream()
                        .allMatch(hz -> Math.min(Math.abs(lowHz - hz), Math.abs(highHz - hz)) < MISTUNING_HZ);
    }

    OptionalDouble givenMark() {
        return hasMark
                ? OptionalDouble.of(settings.reverse() ? settings.spaceHz() : settings.markHz())
                : OptionalDouble.empty();
    }

    boolean allowsPolarity(ToneFilters tones) {
        return !hasPolarity || (tones.mark().hz < tones.space().hz) == (settings.markHz() < settings.spaceHz());
    }

    boolean allowsStartStop() {
        return settings.mode() != Mode.SITOR_B;
    }

    boolean allowsSitor() {
        return !hasMode || settings.mode() == Mode.SITOR_B;
    }

    /** Without the mode, {@code reverse} speaks of RTTY, whose mark is the other tone. */
    boolean allowsSitorPolarity(boolean inverted) {
        return !hasPolarity || !hasMode || inverted == settings.reverse();
    }

    double sitorBaud() {
        return hasBaud ? settings.baud() : standard(Mode.SITOR_B).baud();
    }

    boolean hasBaud() {
        return hasBaud;
    }

    /** ASCII has seven bits or eight, and either may be followed by a parity bit. */
    List<Integer> dataBits() {
        return anyMode
                ? List.of(5, 8, 7, 9)
                : settings.dataBits() == 8 ? List.of(8, 7, 9) : List.of(settings.dataBits());
    }

    /** The likeliest first. */
    List<Double> bauds(double shiftHz, int dataBits) {
        if (hasBaud) {
            return List.of(settings.baud());
        }
        List<Double> bauds = new ArrayList<>(STANDARD_BAUDS);
        for (double baud = SLOWEST; baud < FASTEST && dataBits == settings.dataBits(); baud *= BAUD_STEP) {
            bauds.add(baud);
        }
        bauds.removeIf(baud -> baud > shiftHz / (anyMode && !hasShift ? 0.8 : 0.5));
        return bauds;
    }

    Mode mode(FskTuning tuning) {
        if (!anyMode) {
            return settings.mode();
        }
        for (Mode modem : List.of(Mode.BELL103, Mode.V21)) {
            if (bands(modem).stream().anyMatch(band -> band.resembles(tuning) && hasTonesOf(band, tuning, 50))) {
                return modem;
            }
        }
        if (tuning.isAscii()) {
            return Mode.ASCII;
        }
        return tuning.baud() < 51 && hasTonesOf(standard(Mode.TDD), tuning, 8) ? Mode.TDD : Mode.RTTY;
    }

    private static boolean hasTonesOf(FskTuning one, FskTuning other, double withinHz) {
        return Math.abs(one.markHz() - other.markHz()) < withinHz
                && Math.abs(one.spaceHz() - other.spaceHz()) < withinHz;
    }

    private static List<FskTuning> bands(Mode modem) {
        return List.of(standard(modem), ANSWER.getOrDefault(modem, standard(modem)));
    }

    private static FskTuning standard(Mode mode) {
        return tuning(SignalSettings.from(Options.of(Map.of("mode", Options.name(mode)))));
    }

    private static FskTuning tuning(SignalSettings signal) {
        return new FskTuning(signal.markHz(), signal.spaceHz(), signal.baud(), signal.dataBits(), 0);
    }
}
