package io.ryry.modem.receive;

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

    private final AudioBuffer buffer;
    private final PrintedText paper;
    private final float[] block;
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
        double[] power = new double[HZ.length];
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
            return share > HOLDING_SHARE ? key : NONE;
        }
        boolean clear = share > LEAST_SHARE
                && Math.max(power[row], power[column]) < MOST_TWIST * Math.min(power[row], power[column]);
        for (int i = 0; i < HZ.length; i++) {
            clear &= i == row || i == column || LEAST_LEAD * power[i] < power[i < GROUP ? row : column];
        }
        return clear ? key : NONE;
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
        }
        lastPress = down == NONE ? lastPress : time;
    }
}
