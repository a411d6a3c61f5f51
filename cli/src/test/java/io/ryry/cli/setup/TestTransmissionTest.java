package io.ryry.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.Adapter;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.Wiring;
import io.ryry.teletype.Decoder;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestTransmissionTest {
    private static final String RY = "RY".repeat(34);
    private static final String FOX = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890";

    private final RecordingPort port = new RecordingPort();
    private final List<Wiring> openings = new ArrayList<>();

    @Test
    void withoutPttThePatternGoesOutAndTheRadioIsNeverKeyed() throws IOException {
        assertThat(send("ptt: dtr", false, null)).isTrue();

        assertThat(port.paper()).containsExactly("", RY, FOX);
        assertThat(port.events).containsExactly("text", "closed");
    }

    @Test
    void withPttTheRadioIsKeyedAroundTheTextAndGivesItsCallSign() throws IOException {
        send("ptt: rts, motor: dtr", true, null);

        assertThat(port.paper()).containsExactly("", RY, FOX, "DE W0ABC");
        assertThat(port.events).containsExactly("DTR on", "RTS on", "text", "RTS off", "DTR off", "closed");
    }

    @Test
    void anInvertedPttIsHeldUpEvenWhenItIsNotUsed() throws IOException {
        send("ptt: dtr, ptt-polarity: inverted", false, null);

        assertThat(openings).singleElement().matches(Wiring::pttInverted);
        assertThat(port.touched).doesNotContain(SerialPort.Wire.DTR);
    }

    @ParameterizedTest
    @CsvSource({"2", "13", "300"})
    void itLastsAsLongAsItIsTold(int seconds) throws IOException {
        send("machine: printer, lead: 0, tail: 0", false, Duration.ofSeconds(seconds));

        assertThat(port.now).isBetween(seconds - 1.0, seconds + 0.1);
    }

    @Test
    void theTransmittersLimitsEndItWithTheCallSign() throws IOException {
        assertThat(send("ptt: dtr, max-key-down: 30s", true, Duration.ofMinutes(5)))
                .isFalse();

        assertThat(port.now).isLessThan(30);
        assertThat(port.paper()).endsWith("DE W0ABC");
    }

    @Test
    void aPortThatFailsIsUnkeyed() {
        port.room = 10;

        assertThatThrownBy(() -> send("ptt: dtr", true, null)).hasMessage("unplugged");
        assertThat(port.events).containsExactly("DTR on", "text", "DTR off", "closed");
    }

    @ParameterizedTest
    @CsvSource({"keyer: tinyfsk, TinyFSK", "'keyer: sound-card, ptt: none', VOX", "'channel: cw', Morse"})
    void whatKeysTheRadioByItselfNeedsPtt(String settings, String reason) {
        assertThatThrownBy(() -> send(settings, false, null)).hasMessageContainingAll(reason, "--ptt");
        assertThat(openings).isEmpty();
    }

    private boolean send(String settings, boolean ptt, Duration length) throws IOException {
        String yaml = "station: {callsign: W0ABC}\nchannels: [{id: a}, {id: cw, mode: cw}]\n"
                + "transmitters: [{id: a, port: p, " + settings + "}]";
        TransmitterConfig config = new StationFile(Map.of())
                .parse(yaml, "", Path.of(""))
                .transmitters()
                .get(0);
        port.decoder = new Decoder(config.channel().format().page());
        return new TestTransmission(
                        config,
                        ptt,
                        length,
                        (path, wiring) -> {
                            openings.add(wiring);
                            return port;
                        },
                        port)
                .send(line -> {});
    }

    /** It is the clock too, which moves only while the sender waits. */
    private static final class RecordingPort implements SerialPort, Time {
        final List<String> events = new ArrayList<>();
        final List<Wire> touched = new ArrayList<>();
        final List<Wire> asserted = new ArrayList<>();
        final StringBuilder text = new StringBuilder();
        Decoder decoder;
        double now;
        int room = Integer.MAX_VALUE;

        List<String> paper() {
            return text.toString().replace("\r", "").lines().toList();
        }

        @Override
        public void set(Wire wire, boolean on) {
            touched.add(wire);
            if (on ? !asserted.contains(wire) && asserted.add(wire) : asserted.remove(wire)) {
                events.add(wire + (on ? " on" : " off"));
            }
        }

        @Override
        public boolean isAsserted(Wire wire) {
            return asserted.contains(wire);
        }

        @Override
        public boolean write(byte value) throws IOException {
            if (room-- <= 0) {
                throw new IOException("unplugged");
            }
            if (events.isEmpty() || !events.get(events.size() - 1).equals("text")) {
                events.add("text");
            }
            text.append(decoder.decode(value));
            return true;
        }

        @Override
        public void close() {
            events.add("closed");
        }

        @Override
        public Adapter adapter() {
            return Adapter.OTHER;
        }

        @Override
        public void configure(int baud, int dataBits, boolean longStop) {}

        @Override
        public int read() {
            return -1;
        }

        @Override
        public int pending() {
            return 0;
        }

        @Override
        public void drain() {}

        @Override
        public void discardOutput() {}

        @Override
        public boolean claimRealTime() {
            return true;
        }

        @Override
        public Instant now() {
            return Time.after(Instant.EPOCH, now);
        }

        @Override
        public double seconds() {
            return now;
        }

        @Override
        public void pause(double seconds) {
            now += Math.max(seconds, 1e-6);
        }

        @Override
        public void reach(double deadline) {
            now = Math.max(now, deadline);
        }
    }
}
