package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.RATE;

import io.ryry.modem.Morse;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the sound of senders other than ours. A line is a string with 1 for mark and 0 for space, one a bit. */
final class Keying {
    private static final String LETTERS = "_E\nA SIU\rDRJNFCKTZLWHYPQOBG_MXV_";

    private Keying() {}

    /** With two stop bits. */
    static String baudot(String letters) {
        return line(letters.chars().map(LETTERS::indexOf), 5, "11");
    }

    static String line(IntStream codes, int dataBits, String stop) {
        StringBuilder line = new StringBuilder();
        codes.forEach(code -> {
            line.append('0');
            IntStream.range(0, dataBits).forEach(bit -> line.append(code >> bit & 1));
            line.append(stop);
        });
        return line.toString();
    }

    /** Here 1 is a dot of tone, and 0 one of silence. */
    static String morse(String text) {
        return text.chars()
                .mapToObj(c ->
                        Morse.pattern((char) c).orElse("").replace(".", "10").replace("-", "1110")
                                + (c == ' ' ? "0000" : "00"))
                .collect(Collectors.joining("", "0000", "00000000"));
    }

    static double[] fsk(String line, double baud, double markHz, double spaceHz) {
        return swept(line.length() / baud, time -> line.charAt((int) (time * baud)) == '1' ? markHz : spaceHz);
    }

    /** One oscillator, whose frequency is given for each time. */
    static double[] swept(double seconds, DoubleUnaryOperator hz) {
        double[] sound = new double[(int) (seconds * RATE)];
        double phase = 0;
        for (int i = 0; i < sound.length; i++) {
            phase += 2 * Math.PI * hz.applyAsDouble((double) i / RATE) / RATE;
            sound[i] = 0.8 * Math.sin(phase);
        }
        return sound;
    }

    static double[] scaled(double[] sound, DoubleUnaryOperator gainAtTime) {
        return IntStream.range(0, sound.length)
                .mapToDouble(i -> sound[i] * gainAtTime.applyAsDouble((double) i / RATE))
                .toArray();
    }

    /** The other is repeated as needed. */
    static double[] mixed(double[] sound, double[] other, double otherDb) {
        double gain = Math.pow(10, otherDb / 20);
        return IntStream.range(0, sound.length)
                .mapToDouble(i -> sound[i] + gain * other[i % other.length])
                .toArray();
    }
}
