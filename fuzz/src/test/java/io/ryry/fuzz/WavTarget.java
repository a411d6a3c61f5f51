package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.require;

import io.ryry.input.Options;
import io.ryry.modem.receive.Receiver;
import io.ryry.modem.receive.Reception;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A WAV file, whose last byte also chooses the receiver's mode. */
public final class WavTarget {
    static final Receiver[] RECEIVERS = List.<Map<String, String>>of(
                    Map.of(),
                    Map.of("mode", "cw"),
                    Map.of("mode", "dtmf"),
                    Map.of("mode", "tdd"),
                    Map.of("mode", "bell103"),
                    Map.of("baud", "75", "mark", "1275", "shift", "850"),
                    Map.of("mode", "cw", "tone", "700", "wpm", "30"))
            .stream()
            .map(options -> Receiver.from(Options.of(options)))
            .toArray(Receiver[]::new);

    private WavTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Receiver receiver = Rules.pick(input.length == 0 ? 0 : input[input.length - 1], RECEIVERS);
        Rules.unlessRefused(() -> receive(receiver, input));
    }

    static Reception receive(Receiver receiver, byte[] wav) {
        try {
            Reception heard = receiver.receive(new ByteArrayInputStream(wav), Duration.ofMinutes(1));
            require(Rules.hasNoControls(heard.text(), "\7\t\r\n"), "received text cannot steer a terminal");
            require(heard.text().isEmpty() || heard.text().endsWith("\n"), "every line has its end");
            require(heard.seconds() >= 0 && heard.seconds() <= wav.length, "the length comes from the sound");
            heard.signals().forEach(signal -> require(!signal.describe().isBlank(), "a signal can be described"));
            return heard;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
