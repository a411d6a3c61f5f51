package io.ryry.fuzz;

import io.ryry.modem.Wav;
import java.io.ByteArrayOutputStream;

/**
 * Keyed sound, which a fuzzer would never reach by changing samples. Four bytes choose the receiver, two tones and the
 * length of an element; each later byte is eight elements, on the first tone for a one and on the second for a zero.
 */
public final class ReceiverTarget {
    private static final int SELECTORS = 4;
    private static final int RATE = 8000;
    private static final int MOST_SAMPLES = 4 * RATE;
    private static final int HZ_A_STEP = 17;

    private ReceiverTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length >= SELECTORS) {
            // The file is well formed, so even a refusal is a finding.
            WavTarget.receive(Rules.pick(input[0], WavTarget.RECEIVERS), wav(input));
        }
    }

    private static byte[] wav(byte[] input) {
        int element = 2 * (input[3] & 0xFF) + 2;
        int samples = Math.min(MOST_SAMPLES, (input.length - SELECTORS) * 8 * element);
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        wav.writeBytes(Wav.header(RATE, 8, samples));
        double phase = 0;
        for (int i = 0; i < samples; i++) {
            int bit = input[SELECTORS + i / element / 8] >> (i / element % 8) & 1;
            int hz = HZ_A_STEP * (input[2 - bit] & 0xFF);
            phase += 2 * Math.PI * hz / RATE;
            wav.write(128 + (hz == 0 ? 0 : (int) (100 * Math.sin(phase))));
        }
        return wav.toByteArray();
    }
}
