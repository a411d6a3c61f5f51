package io.ryry.modem.receive;

/** Turns sound into text, as it arrives. */
interface Demodulator {
    /** The sound is valid only during the call. */
    void accept(SampleView audio);

    void finish();
}
