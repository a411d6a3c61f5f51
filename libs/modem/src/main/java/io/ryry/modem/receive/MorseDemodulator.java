package io.ryry.modem.receive;

import io.ryry.modem.receive.MorseCopy.Mark;
import java.util.List;
import java.util.Optional;

/** Receives Morse. Every few seconds it tries each tone and speed on the sound that it holds, and prints the best. */
final class MorseDemodulator implements Demodulator {
    /** A dot lasts this many seconds at one word a minute. */
    static final double DOT_SECONDS = 1.2;

    private static final double HOP_SECONDS = 6;
    private static final double HELD_SECONDS = 45;
    private static final double SLOWEST_WPM = 3;
    private static final double FASTEST_WPM = 75;
    private static final double SPEED_STEP = 1.07;
    private static final double MISTUNING_HZ = 100;
    private static final double RESOLUTION = 1000;
    private static final double WORST_MISFIT = 0.13;
    private static final int ENOUGH_MARKS = 24;
    private static final int LONGEST_DASH_DOTS = 7;

    private final AudioBuffer buffer;
    private final PrintedText paper;
    private final MorseText text;
    private final double givenToneHz;
    private double toneHz;
    private double dot;
    private double announcedDot;
    private double examined;

    /** {@code givenToneHz} is 0 for any tone; {@code wpm} settles a doubt, as between a lone E and a lone T. */
    MorseDemodulator(double rate, double givenToneHz, double wpm, MorseText text, PrintedText paper) {
        this.buffer = new AudioBuffer(rate);
        this.givenToneHz = givenToneHz;
        this.dot = DOT_SECONDS / wpm;
        this.text = text;
        this.paper = paper;
    }

    @Override
    public void accept(SampleView audio) {
        buffer.add(audio);
        if (audio.end() - examined >= HOP_SECONDS) {
            examined = audio.end();
            examine(false);
        }
    }

    @Override
    public void finish() {
        examine(true);
        text.flush();
    }

    private void examine(boolean ended) {
        SampleView audio = buffer.audio();
        double stale = audio.end() - HELD_SECONDS;
        MorseCopy copy = best(audio).orElse(null);
        if (copy == null) {
            buffer.dropBefore(audio.end() - Math.max(2 * HOP_SECONDS, 25 * dot));
            text.silenceUntil(audio.end() - 2 * HOP_SECONDS);
            return;
        }
        List<Mark> marks = copy.marks();
        boolean asBefore =
                announcedDot > 0 && isSame(copy.toneHz(), copy.measuredDot()) && marks.size() >= ENOUGH_MARKS / 3;
        if (ended || asBefore || marks.size() >= ENOUGH_MARKS || marks.get(0).start() < stale + 1) {
            buffer.dropBefore(print(copy, ended ? Double.POSITIVE_INFINITY : audio.end()));
        }
        buffer.dropBefore(stale);
    }

    private Optional<MorseCopy> best(SampleView audio) {
        for (double hz : Spectrum.of(audio).peaks(4)) {
            if (givenToneHz > 0 && Math.abs(hz - givenToneHz) > MISTUNING_HZ) {
                continue;
            }
            ToneFilter tone = new ToneFilter(audio, exactly(audio, hz), RESOLUTION);
            MorseCopy best = MorseCopy.of(tone, dot).orElse(null);
            for (double wpm = SLOWEST_WPM; wpm < FASTEST_WPM; wpm *= SPEED_STEP) {
                MorseCopy copy = MorseCopy.of(tone, DOT_SECONDS / wpm).orElse(null);
                best = copy != null && (best == null || doubt(copy) < doubt(best)) ? copy : best;
            }
            if (best != null && best.misfit() < WORST_MISFIT) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    /** A few marks fit many speeds, of which the last one heard should win. */
    private double doubt(MorseCopy copy) {
        return copy.misfit()
                + (0.15 + 0.1 * Math.abs(Math.log(copy.dot() / dot)))
                        / copy.marks().size();
    }

    /** The filter for a slow dot is narrower than the spectrum is exact. */
    private static double exactly(SampleView audio, double hz) {
        ToneFilter tone = new ToneFilter(audio, hz, RESOLUTION);
        double span = 0.03;
        Phasor turn = Phasor.ZERO;
        for (double time = tone.start; time < tone.end; time += span / 2) {
            turn = turn.plus(
                    tone.over(time + span, span).times(tone.over(time, span).conjugate()));
        }
        return hz + turn.angle() / (2 * Math.PI * span);
    }

    private boolean isSame(double hz, double dotSeconds) {
        return Math.abs(hz - toneHz) < MISTUNING_HZ / 2 && Math.abs(Math.log(dotSeconds / announcedDot)) < 0.3;
    }

    /** Prints the characters that are complete, and returns the time up to which the sound is done with. */
    private double print(MorseCopy copy, double now) {
        List<Mark> marks = copy.marks();
        dot = copy.measuredDot();
        double done = marks.get(0).start() - 2 * dot;
        StringBuilder pattern = new StringBuilder();
        for (int i = 0, first = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            // Anything longer is someone tuning up.
            pattern.append(mark.length() > LONGEST_DASH_DOTS * dot ? "" : copy.isDash(mark) ? "-" : ".");
            double next = i + 1 < marks.size() ? marks.get(i + 1).start() : now - dot;
            if (copy.endsCharacter(next - mark.end())) {
                if (!pattern.isEmpty()) {
                    announce(copy, marks.get(first).start());
                    text.add(pattern.toString(), marks.get(first).start(), mark.end(), dot);
                }
                pattern.setLength(0);
                first = i + 1;
                done = mark.end() + dot / 2;
            }
        }
        return done;
    }

    private void announce(MorseCopy copy, double start) {
        if (announcedDot == 0 || !isSame(copy.toneHz(), dot)) {
            text.flush();
            paper.found(Signal.morse(start, copy.toneHz(), DOT_SECONDS / dot));
            announcedDot = dot;
        }
        toneHz = copy.toneHz();
    }
}
