package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the pairs of tones that take turns, among the peaks of the spectrum. */
record ToneSearch(FskHints hints) {
    private static final int PEAKS = 14;
    private static final int PAIRS = 2;
    private static final int STATIONS = 2;
    private static final double RESOLUTION = 1000;
    private static final double SAME_TONE_HZ = 60;

    /** A peak that another exceeds by this ratio of power is heard through a narrower filter. */
    private static final double OVERSHADOWED = 30;

    private static final double NARROW_SECONDS = 0.02;

    /** For each station, the pairs that may be its tones. The nearest to a given mark is first, else the strongest. */
    List<List<ToneAlternation>> stations(SampleView audio) {
        if (!hints.searchesTones()) {
            return List.of();
        }
        List<ToneAlternation> keyings = keyings(audio);
        // Tones that are close for their speed show as one peak.
        FskTuning expected = hints.expected();
        double lowHz = Math.min(expected.markHz(), expected.spaceHz());
        double highHz = Math.max(expected.markHz(), expected.spaceHz());
        List<ToneAlternation> usual = ToneAlternation.between(filter(audio, lowHz), filter(audio, highHz)).stream()
                .toList();
        keyings.addAll(usual);
        keyings.sort(Comparator.comparingDouble(keying -> -keying.strength()));
        List<List<ToneAlternation>> stations = new ArrayList<>();
        while (!keyings.isEmpty() && stations.size() < STATIONS) {
            ToneAlternation strongest = keyings.get(0);
            List<ToneAlternation> rivals = keyings.stream()
                    .filter(keying -> keying.strength() >= strongest.strength() / 2)
                    .toList();
            List<ToneAlternation> station = new ArrayList<>(rivals.stream()
                    .filter(keying -> !usual.contains(keying))
                    .limit(PAIRS)
                    .toList());
            if (station.stream()
                    .noneMatch(near -> Math.abs(near.lowHz() - lowHz) + Math.abs(near.highHz() - highHz) < 10)) {
                station.addAll(0, rivals.stream().filter(usual::contains).toList());
            }
            stations.add(station);
            keyings.removeIf(keying -> station.stream()
                    .anyMatch(
                            taken -> Math.min(taken.from(keying.lowHz()), taken.from(keying.highHz())) < SAME_TONE_HZ));
        }
        hints.givenMark()
                .ifPresent(hz -> stations.sort(
                        Comparator.comparingDouble(station -> station.get(0).from(hz))));
        return stations;
    }

    private List<ToneAlternation> keyings(SampleView audio) {
        List<ToneFilter> tones = audio.spectrum().peaks(PEAKS).stream()
                .map(hz -> filter(audio, hz))
                .toList();
        List<ToneAlternation> keyings = new ArrayList<>();
        for (ToneFilter low : tones) {
            for (ToneFilter high : tones) {
                if (low.hz < high.hz && hints.allowsTones(low.hz, high.hz)) {
                    ToneAlternation.between(low, high).ifPresent(keyings::add);
                }
            }
        }
        return keyings;
    }

    private static ToneFilter filter(SampleView audio, double hz) {
        Spectrum spectrum = audio.spectrum();
        ToneFilter tone = new ToneFilter(audio, hz, RESOLUTION);
        return spectrum.highest(hz, audio.rate) > OVERSHADOWED * spectrum.highest(hz, 0)
                ? tone.smoothed(NARROW_SECONDS)
                : tone;
    }
}
