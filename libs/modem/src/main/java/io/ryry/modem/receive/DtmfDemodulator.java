package io.ryry.modem.receive;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Receives telephone keypad tones: one row and one column tone that hold much of the sound, for long enough. */
final class DtmfDemodulator implements Demodulator {
    private static final String KEYPAD = "123A456B789C*0#D";
    private static final int[] HZ = {697, 770, 852, 941, 1209, 1336, 1477, 1633};
    private static final int GROUP = 4;
    private static final char NONE = ' ';

    /** Short enough to take tones that are 1.5 % off, as exchanges must, and long enough to tell the rows apart. */
    private static final double BLOCK_SECONDS = 0.02;

    private static final double HOP_SECONDS = 0.005;
    private static final int HOPS_TO_PRESS = 5;
    private static final int HOPS_TO_RELEASE = 4;
    private static final double NEW_NUMBER_SECONDS = 5;

    /** Ratios of power. Once a key is down, it stays down on a fraction of the share. */
    private static final double MOST_TWIST = 12;

    private static final double LEAST_LEAD = 3;
    private static final double LEAST_SHARE = 0.3;
    private static final double HOLDING_SHARE = 0.15;
    private static final double MOST_OTHER = 0.7;

    private static final double LOWEST_HZ = 200;
    private static final double HIGHEST_HZ = 2000;

    /** A key is let go when it has become this much weaker, although a room may ring on. */
    private static final double RELEASE_DB = 7;

    /** Tones that come again this much weaker are an echo. After a while they must be weaker still. */
    private static final double ECHO_DB = 4.5;

    private static final double ECHO_SECONDS = 0.4;
    private static final double ECHO_DB_A_SECOND = 15;

    private final AudioBuffer buffer;
    private final PrintedText paper;
    private final float[] block;
    private final double[] power = new double[HZ.length];

    /** For each tone, its power as its key was last pressed, and when that key was last down. */
    private final double[] pressedPower = new double[HZ.length];

    private final double[] lastDown = new double[HZ.length];
    private double time;
    private double lastPress = Double.NaN;
    private char down = NONE;
    private char candidate = NONE;
    private int hits;
    private int misses;

    DtmfDemodulator(double rate, PrintedText paper) {
        this.buffer = new AudioBuffer(rate);
        this.paper = paper;
        block = new float[(int) (BLOCK_SECONDS * rate)];
    }

    @Override
    public void accept(SampleView more) {
        buffer.add(more);
        SampleView audio = buffer.audio();
        for (SampleView rest = audio.between(time, audio.end()); rest.length() >= block.length; ) {
            System.arraycopy(rest.samples, rest.from, block, 0, block.length);
            debounce(key(audio.rate));
            time += HOP_SECONDS;
            rest = audio.between(time, audio.end());
        }
        buffer.dropBefore(time);
    }

    @Override
    public void finish() {
        paper.endLine();
    }

    private char key(double rate) {
        double total = 1e-12;
        for (float sample : block) {
            total += 2.0 * sample * sample / block.length;
        }
        int row = 0;
        int column = GROUP;
        for (int i = 0; i < HZ.length; i++) {
            power[i] = Goertzel.power(block, HZ[i] / rate);
            row = i < GROUP && power[i] > power[row] ? i : row;
            column = i >= GROUP && power[i] > power[column] ? i : column;
        }
        char key = KEYPAD.charAt(row * GROUP + column - GROUP);
        double share = (power[row] + power[column]) / total;
        if (key == down) {
            boolean held = share > HOLDING_SHARE && Math.min(weakerDb(row), weakerDb(column)) < RELEASE_DB;
            return held ? key : NONE;
        }
        boolean clear = share > LEAST_SHARE
                && Math.max(power[row], power[column]) < MOST_TWIST * Math.min(power[row], power[column]);
        for (int i = 0; i < HZ.length; i++) {
            clear &= i == row || i == column || LEAST_LEAD * power[i] < power[i < GROUP ? row : column];
        }
        return clear && !isEcho(row, column) && standsAlone(row, column, rate) ? key : NONE;
    }

    /** Than when it was last pressed. */
    private double weakerDb(int tone) {
        return 10 * Math.log10((pressedPower[tone] + 1e-20) / (power[tone] + 1e-20));
    }

    private boolean isEcho(int row, int column) {
        // An echo brings no tone that has not been heard of late.
        return Math.min(echoDb(row), echoDb(column)) > -2 * ECHO_DB
                && Math.max(0, echoDb(row)) + Math.max(0, echoDb(column)) > 2 * ECHO_DB;
    }

    private double echoDb(int tone) {
        return weakerDb(tone) - ECHO_DB_A_SECOND * Math.max(0, time - lastDown[tone] - ECHO_SECONDS);
    }

    /** Speech and music may hit two of the tones, but then they have others that are as strong. */
    private boolean standsAlone(int row, int column, double rate) {
        double weaker = Math.min(power[row], power[column]);
        return DoubleStream.iterate(
                        LOWEST_HZ, hz -> hz < Math.min(HIGHEST_HZ, rate / 2), hz -> hz + 0.5 / BLOCK_SECONDS)
                .filter(hz -> Math.min(Math.abs(hz - HZ[row]), Math.abs(hz - HZ[column])) > 1.5 / BLOCK_SECONDS)
                .allMatch(hz -> Goertzel.power(block, hz / rate) < MOST_OTHER * weaker);
    }

    private static int[] tones(char key) {
        int place = KEYPAD.indexOf(key);
        return new int[] {place / GROUP, GROUP + place % GROUP};
    }

    private void debounce(char key) {
        hits = key == candidate ? Math.min(hits + 1, HOPS_TO_PRESS) : 1;
        candidate = key;
        misses = key == down ? 0 : misses + 1;
        if (misses >= HOPS_TO_RELEASE) {
            down = NONE;
        }
        if (key != NONE && key != down && hits == HOPS_TO_PRESS) {
            if (Double.isNaN(lastPress)) {
                paper.found(Signal.dtmf(time));
            } else if (time - lastPress > NEW_NUMBER_SECONDS) {
                paper.endLine();
            }
            paper.print(String.valueOf(key));
            down = key;
            misses = 0;
            IntStream.of(tones(key)).forEach(tone -> pressedPower[tone] = power[tone]);
        }
        if (down != NONE) {
            lastPress = time;
            IntStream.of(tones(down)).forEach(tone -> lastDown[tone] = time);
        }
    }
}
