package io.ryry.modem;

import java.io.IOException;
import java.util.List;

/** Plans the samples of one mode. */
interface Modulator {
    /** A stretch of a piece that can be rendered by itself: the samples from {@code start} up to {@code end}. */
    record Part(long start, long end, Samples samples) {
        /** A steady tone that has phase zero at the first sample; a step of zero is silence. */
        static Part tone(long length, long step) {
            return new Part(0, length, out -> out.toneUntil(length, 0, step));
        }
    }

    interface Samples {
        /** {@code out} stands at the part's start, and takes none from its end on. */
        void addTo(SampleBlocks out) throws IOException;
    }

    /** The parts, in order, of a piece whose length is the air time of the codes. */
    List<Part> modulate(byte[] codes, long samples);

    /** The idle line for about this many samples. */
    default Part idle(long samples) {
        return Part.tone(samples, 0);
    }

    /** What comes before the text of a transmission. */
    default Part lead(long samples) {
        return idle(samples);
    }

    /** What comes after it. */
    default Part tail(long samples) {
        return idle(samples);
    }
}
