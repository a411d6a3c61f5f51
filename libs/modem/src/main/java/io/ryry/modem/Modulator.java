package io.ryry.modem;

import java.io.IOException;

/** Makes the samples of one mode. */
interface Modulator {
    /** Fills {@code out}, whose length is the air time of the codes. */
    void modulate(byte[] codes, Samples out) throws IOException;

    /** The length of an idle piece that is asked to last {@code samples}. */
    default long idleSamples(long samples) {
        return samples;
    }

    default void idle(Samples out) throws IOException {
        out.silenceUntil(out.total());
    }
}
