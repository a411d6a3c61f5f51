package io.ryry.modem.receive;

import io.ryry.modem.receive.MorseCopy.Mark;
import io.ryry.modem.receive.MorseSearch.Finding;
import java.util.List;

/** Receives Morse. Every few seconds it tries each tone and speed on the sound that it holds, and prints the best. */
final class MorseDemodulator implements Demodulator {
    /** A dot lasts this many seconds at one word a minute. */
    static final double DOT_SECONDS = 1.2;

    private static final double HOP_SECONDS = 6;
    private static final double HELD_SECONDS = 45;
    private static final int ENOUGH_MARKS = 24;

    /** A machine's keying misfits by less. */
    private static final double EXACT = 0.015;

    private static final int LONGEST_DASH_DOTS = 7;

    private final AudioBuffer buffer;
    private final PrintedText paper;
    private final MorseText text;
    private final MorseSearch search;
    private double toneHz;
    private boolean toneMoved;
    private double dot;
    private double announcedDot;
    private double examined;

    /** {@code givenToneHz} is 0 for any tone; {@code wpm} settles a doubt, as between a lone E and a lone T. */
    MorseDemodulator(double rate, double givenToneHz, double wpm, MorseText text, PrintedText paper) {
        this.buffer = new AudioBuffer(rate);
        this.search = new MorseSearch(givenToneHz);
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
        Finding found = search.find(audio, dot, any -> isCredible(any, ended ? audio.end() : stale + 1))
                .orElse(null);
        if (found == null) {
            buffer.dropBefore(audio.end() - Math.max(2 * HOP_SECONDS, 25 * dot));
            text.silenceUntil(audio.end() - 2 * HOP_SECONDS);
            return;
        }
        List<Mark> marks = found.copy().marks();
        boolean asBefore = isSame(found) && marks.size() >= ENOUGH_MARKS / 3;
        if (ended || asBefore || marks.size() >= ENOUGH_MARKS || marks.get(0).start() < stale + 1) {
            buffer.dropBefore(print(found, ended ? Double.POSITIVE_INFINITY : audio.end()));
        }
        buffer.dropBefore(stale);
    }

    /**
     * Any rhythm spells something. So a new signal must read like text, or else be one lone tone, cleanly keyed.
     *
     * @param due what starts before this time cannot wait for more
     */
    private boolean isCredible(Finding found, double due) {
        MorseCopy copy = found.copy();
        int marks = copy.marks().size();
        boolean few = marks < ENOUGH_MARKS / 2;
        return (few && (isSame(found) || copy.marks().get(0).start() >= due))
                || (!few && copy.readsLikeText(isSame(found)))
                || (found.alone() && copy.misfit() < (few ? 3 : 1) * EXACT);
    }

    private boolean isSame(Finding found) {
        double reach = found.moves() || toneMoved ? ToneTrack.REACH_HZ : MorseSearch.MISTUNING_HZ / 2;
        return announcedDot > 0
                && Math.abs(found.copy().toneHz() - toneHz) < reach
                && Math.abs(Math.log(found.copy().measuredDot() / announcedDot)) < 0.3;
    }

    /** Prints the characters that are complete, and returns the time up to which the sound is done with. */
    private double print(Finding found, double now) {
        MorseCopy copy = found.copy();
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
                    announce(found, marks.get(first).start());
                    text.add(pattern.toString(), marks.get(first).start(), mark.end(), dot);
                }
                pattern.setLength(0);
                first = i + 1;
                done = mark.end() + dot / 2;
            }
        }
        return done;
    }

    private void announce(Finding found, double start) {
        if (!isSame(found)) {
            text.flush();
            paper.found(Signal.morse(start, found.copy().toneHz(), DOT_SECONDS / dot));
            announcedDot = dot;
        }
        toneHz = found.copy().toneHz();
        toneMoved = found.moves();
    }
}
