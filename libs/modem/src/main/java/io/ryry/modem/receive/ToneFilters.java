package io.ryry.modem.receive;

/** The mark and the space tone of the same stretch of sound. */
record ToneFilters(ToneFilter mark, ToneFilter space) {
    private static final int POINTS_A_BIT = 24;

    static ToneFilters of(SampleView audio, FskTuning tuning) {
        double resolution = POINTS_A_BIT * tuning.baud();
        SampleView alone = NeighbourFilter.around(audio, tuning.baud(), tuning.markHz(), tuning.spaceHz());
        return new ToneFilters(
                new ToneFilter(alone, tuning.markHz(), resolution),
                new ToneFilter(alone, tuning.spaceHz(), resolution));
    }

    ToneFilters swapped() {
        return new ToneFilters(space, mark);
    }

    /** The power in the filter of the tone that was not sent, less what the sent tone leaks into it. */
    double noise(Phasor onMark, Phasor onSpace, boolean markSent, double from, double seconds) {
        return noise(onMark, onSpace, markSent, leak(from, seconds));
    }

    static double noise(Phasor onMark, Phasor onSpace, boolean markSent, Phasor leak) {
        Phasor rest = markSent ? onSpace.plus(onMark.times(leak)) : onMark.plus(onSpace.times(leak.conjugate()));
        return rest.power() / (1 - leak.power());
    }

    /** What cancels the mark tone in the space filter, over a span. */
    Phasor leak(double from, double seconds) {
        double halfTurn = Math.PI * (mark.hz - space.hz) * seconds;
        return Phasor.turn(2 * Math.PI * (mark.hz - space.hz) * (from + seconds / 2 - mark.start))
                .times(-Math.sin(halfTurn) / halfTurn);
    }
}
