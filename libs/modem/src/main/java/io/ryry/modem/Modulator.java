package io.ryry.modem;

import java.io.IOException;
import java.util.List;

/** Plans the samples of one mode. */
interface Modulator {
    /** A stretch of a piece that can be rendered by itself: the samples from {@code start} up to {@code end}. */
    interface Part {
        long start();

        long end();

        /** Adds the samples; {@code out} stands at {@link #start} and takes none from {@link #end} on. */
        void render(SampleBlocks out) throws IOException;
    }

    /** A steady tone that has phase zero at the first sample; a step of zero is silence. */
    record Tone(long start, long end, long step) implements Part {
        @Override
        public void render(SampleBlocks out) throws IOException {
            out.toneUntil(end, 0, step);
        }
    }

    /** The parts, in order, of a piece whose length is the air time of the codes. */
    List<Part> modulate(byte[] codes, long samples);

    /** The idle line for about this many samples. */
    default Part idle(long samples) {
        return new Tone(0, samples, 0);
    }
}
