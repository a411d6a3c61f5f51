package io.ryry.modem.receive;

/** The mark and the space tone of the same stretch of sound. */
record ToneFilters(ToneFilter mark, ToneFilter space) {
    private static final int POINTS_A_BIT = 24;

    static ToneFilters of(SampleView audio, FskTuning tuning) {
        double resolution = POINTS_A_BIT * tuning.baud();
        return new ToneFilters(
                new ToneFilter(audio, tuning.markHz(), resolution),
                new ToneFilter(audio, tuning.spaceHz(), resolution));
    }

    ToneFilters swapped() {
        return new ToneFilters(space, mark);
    }

    /** The power in the filter of the tone that was not sent, less what the sent tone leaks into it. */
    double noise(Phasor onMark, Phasor onSpace, boolean markSent, double from, double seconds) {
        double halfTurn = Math.PI * (mark.hz - space.hz) * seconds;
        double overlap = Math.sin(halfTurn) / halfTurn;
        Phasor leak = Phasor.turn(2 * Math.PI * (mark.hz - space.hz) * (from + seconds / 2 - mark.start))
                .times(-overlap);
        Phasor rest = markSent ? onSpace.plus(onMark.times(leak)) : onMark.plus(onSpace.times(leak.conjugate()));
        return rest.power() / (1 - overlap * overlap);
    }
}
