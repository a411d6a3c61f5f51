package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.List;

/** A Goertzel detector swept over the band, on a bounded sample of blocks spread evenly over the recording. */
final class BandSweep {
    private static final double BLOCK_SECONDS = 0.1;
    private static final int MOST_BLOCKS = 64;
    private static final int STEP_HZ = 10;
    private static final int LOWEST_HZ = 100;
    private static final int HIGHEST_HZ = 4000;
    private static final double FLOOR = 1e-12;

    private final double rate;
    private final int length;
    private final List<float[]> blocks = new ArrayList<>();
    private long seen;
    private long stride = 1;

    BandSweep(double rate) {
        this.rate = rate;
        length = (int) (BLOCK_SECONDS * rate);
    }

    void accept(SampleView audio) {
        for (int at = audio.from; at + length <= audio.to; at += length) {
            if (seen++ % stride == 0) {
                float[] block = new float[length];
                for (int i = 0; i < length; i++) {
                    block[i] = (float) (2 * Spectrum.hann(i, length) * audio.samples[at + i]);
                }
                blocks.add(block);
            }
            if (blocks.size() == MOST_BLOCKS) {
                for (int i = MOST_BLOCKS - 1; i > 0; i -= 2) {
                    blocks.remove(i);
                }
                stride *= 2;
            }
        }
    }

    List<Reception.Level> levels() {
        List<Reception.Level> levels = new ArrayList<>();
        for (int hz = LOWEST_HZ; hz < Math.min(HIGHEST_HZ, rate / 2); hz += STEP_HZ) {
            double power = FLOOR;
            for (float[] block : blocks) {
                power += Goertzel.power(block, hz / rate) / blocks.size();
            }
            levels.add(new Reception.Level(hz, Math.rint(100 * Math.log10(power)) / 10));
        }
        return List.copyOf(levels);
    }
}
