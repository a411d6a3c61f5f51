package io.ryry.modem.receive;

import java.util.List;

/**
 * All that a recording held.
 *
 * @param text every line ends in \n; U+0007 is a bell and a lone \r an overstrike
 * @param signals in the order heard; empty when there was none
 * @param sweep the level at every 10 Hz up to 4 kHz
 * @param seconds the length of the recording
 */
public record Reception(String text, List<Signal> signals, List<Level> sweep, double seconds) {
    /** The mean level at one frequency; 0 dB is a steady tone at full scale. */
    public record Level(double hz, double db) {}
}
