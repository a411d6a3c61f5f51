package io.ryry.modem;

import io.ryry.input.Options;
import java.util.List;
import java.util.Map;

/** The part of the settings that DTMF uses: the seconds of each digit, and of the silence after it. */
record DtmfSettings(double digit, double gap) {
    static final List<String> KEYS = List.of("digit-time", "digit-gap");
    static final DtmfSettings STANDARD = new DtmfSettings(0.1, 0.1);

    /** Exchanges may ignore a shorter digit or gap. */
    private static final double SHORTEST = 0.04;

    static DtmfSettings from(Options options) {
        return new DtmfSettings(
                options.number("digit-time", STANDARD.digit, SHORTEST, 5),
                options.number("digit-gap", STANDARD.gap, SHORTEST, 5));
    }

    void addTo(Map<String, Object> options) {
        options.put("digit-time", digit);
        options.put("digit-gap", gap);
    }
}
