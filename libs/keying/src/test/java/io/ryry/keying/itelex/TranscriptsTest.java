package io.ryry.keying.itelex;

import static io.ryry.keying.simulated.Transcript.HEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.safety.Interlock;
import io.ryry.keying.simulated.SimulatedSocket;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.keying.simulated.Transcript;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays piTelex's side of the recorded calls, and holds what we send to what the recorded peer sent. */
class TranscriptsTest {
    private static final String ANSWERING = "pitelex-answering";
    private static final String CALLING = "pitelex-calling";
    private static final String OUR_VERSION = "07 06 01 72 79 72 79 00";
    private static final int BAUDOT = 2;
    private static final int ACKNOWLEDGE = 6;

    /** At 75 baud our window is as wide as the recorded peer's, to which piTelex's counts belong. */
    private static final TransmitterConfig CONFIG = new StationFile(Map.of())
            .parse(
                    "channels: [{id: telex, baud: 75, alphabet: ita2}]\n"
                            + "transmitters: [{id: club, keyer: i-telex, address: 127.0.0.1}]",
                    "station.yaml",
                    Path.of(""))
            .transmitters()
            .get(0);

    private static final LineFormat FORMAT = CONFIG.channel().format();

    private final SimulatedTime time = new SimulatedTime(Instant.EPOCH);
    private final Decoder decoder = new Decoder(FORMAT.page());
    private final StringBuilder heard = new StringBuilder();
    private final List<String> endings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"1, 512, 5.332, 22.796", "1, 3, 5.332, 22.796", "2, 512, 6.333, 13.358", "2, 16, 6.333, 13.358"})
    void aWholeCallToPiTelex(int part, int bytesARead, double dateLineDone, double allPrinted) throws IOException {
        Transcript call = Transcript.of(ANSWERING, part, "whole call", "the first call goes on");
        SimulatedSocket socket = call.play(true, time);
        socket.bytesARead = bytesARead;
        byte[] recorded = Transcript.payloads(call.packets(false), BAUDOT);
        byte[] codes = unmirrored(recorded);
        TelexKeyer keyer = keyer(socket);
        List<Double> confirmed = new ArrayList<>();

        keyer.begin();
        assertThat(time.seconds()).isBetween(dateLineDone, dateLineDone + 1.5);
        keyer.send(FORMAT, Arrays.copyOf(codes, 3), code -> {});
        keyer.idle(FORMAT, (part == 1 ? 11.1 : 11.5) - time.seconds());
        keyer.send(FORMAT, Arrays.copyOfRange(codes, 3, codes.length), code -> {});
        keyer.confirm(printed -> confirmed.add(printed ? time.seconds() : -1));
        finish(keyer);

        assertThat(hex(socket.written.subList(0, 2))).containsExactly(OUR_VERSION, "01 01 00");
        assertThat(Transcript.payloads(socket.written, BAUDOT)).isEqualTo(recorded);
        assertThat(Transcript.payloads(socket.written, ACKNOWLEDGE))
                .contains(26)
                .endsWith(44);
        assertThat(hex(socket.written)).last().isEqualTo("03 00");
        assertThat(heard).hasToString("\r\n20.12.2026  04:48\r\n\r\n12345 PITLX D");
        assertThat(confirmed).singleElement().satisfies(at -> assertThat(at).isBetween(allPrinted, allPrinted + 0.3));
        assertThat(endings).containsExactly("well");
        assertThat(socket.closed).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a second caller       | it is busy (occ)
            unknown extension     | it does not allow that extension (na)
            version 2 offered     | it ended the call
            version 2 insisted on | it rejected the call with "ver"
            plain ASCII caller    | it ended the call
            """)
    void piTelexRefusesACall(String title, String problem) {
        SimulatedSocket socket = Transcript.of(ANSWERING, 1, title).play(true, time);
        TelexKeyer keyer = keyer(socket);

        assertThatThrownBy(keyer::begin).satisfies(keyer::breakOff);

        assertThat(endings).containsExactly(problem);
        assertThat(Transcript.payloads(socket.written, BAUDOT)).isEmpty();
        assertThat(socket.closed).isTrue();
    }

    @Test
    void textThatPiTelexNeverCountsIsNotConfirmed() throws IOException {
        SimulatedSocket socket = Transcript.of(ANSWERING, 1, "51 codes").play(true, time);
        TelexKeyer keyer = keyer(socket);
        List<Boolean> receipts = new ArrayList<>();

        keyer.begin();
        keyer.send(FORMAT, TelexKeyer.ownLine("RYRYRY"), code -> {});
        keyer.confirm(receipts::add);
        finish(keyer);

        assertThat(receipts).containsExactly(false);
        assertThat(endings).containsExactly("it ended the call");
    }

    @ParameterizedTest
    @CsvSource({"1, 512", "1, 2", "2, 512", "2, 2"})
    void aWholeCallFromPiTelex(int part, int bytesARead) {
        Transcript recorded = Transcript.of(CALLING, part, "whole call");
        SimulatedSocket socket = recorded.play(true, time);
        socket.bytesARead = bytesARead;
        BaudotCall call = incoming(socket);
        List<Double> wru = new ArrayList<>();
        List<Transcript.Row> toSend = new ArrayList<>(recorded.rows().stream()
                .filter(row -> !row.fromPiTelex() && row.hex().startsWith("02"))
                .toList());

        String ending = serve(call, () -> {
            if (call.takeWru()) {
                wru.add(time.seconds());
            }
            if (!toSend.isEmpty() && time.seconds() >= toSend.get(0).at() + 0.05) {
                byte[] codes = unmirrored(Transcript.payloads(
                        List.of(HEX.parseHex(toSend.remove(0).hex())), BAUDOT));
                assertThat(call.write(codes, 0)).isEqualTo(codes.length);
            }
        });

        assertThat(ending).isEqualTo("it ended the call");
        assertThat(hex(socket.written)).startsWith(OUR_VERSION, "06 01 00").endsWith("03 00");
        // piTelex sent its WRU with no shift, since our date line had left the line in figures.
        assertThat(wru).singleElement().satisfies(at -> assertThat(at).isBetween(5.5, 6.8));
        assertThat(heard).hasToString("\r\n12345 PITLX DN1\r\n");
        assertThat(Transcript.payloads(socket.written, ACKNOWLEDGE))
                .containsSubsequence(0, 1, 19, 24)
                .endsWith(24);
        assertThat(Transcript.payloads(socket.written, BAUDOT))
                .isEqualTo(Transcript.payloads(recorded.packets(false), BAUDOT));
        assertThat(call.unprinted()).isZero();
    }

    @Test
    void piTelexIsToldThatWeAreBusy() throws IOException {
        Transcript recorded = Transcript.of(CALLING, 1, "busy");
        SimulatedSocket socket = recorded.play(true, time);
        BaudotCall call = incoming(socket);
        time.pause(0.1);
        call.poll();

        assertThat(call.hasDialled()).isTrue();
        call.rejectAsBusy();
        assertThat(call.finishClosing()).isFalse();
        time.pause(0.3);

        assertThat(call.finishClosing()).as("while its End is read").isFalse();
        assertThat(call.finishClosing()).isTrue();
        assertThat(socket.written).last().isEqualTo(recorded.packets(false).get(0));
    }

    @Test
    void weClearACallFromPiTelex() {
        SimulatedSocket socket = Transcript.of(CALLING, 1, "called side clears").play(true, time);
        BaudotCall call = incoming(socket);

        String ending = serve(call, () -> {
            if (time.seconds() > 1.7) {
                call.end();
            }
        });

        assertThat(ending).isEqualTo("we ended the call");
        assertThat(hex(socket.written)).containsExactly(OUR_VERSION, "06 01 00", "03 00");
        assertThat(time.seconds()).isBetween(1.818, 1.9);
    }

    @Test
    void piTelexCallingInPlainTextIsToldNothing() {
        SimulatedSocket socket = Transcript.of(CALLING, 1, "ASCII entry").play(true, time);

        assertThat(serve(incoming(socket), () -> {})).isEqualTo("it sent plain text");
        assertThat(socket.written).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"version 2 offered", "version 2 insisted on"})
    void weAgreeOnAVersionAsPiTelexDoes(String title) {
        Transcript recorded = Transcript.of(ANSWERING, 1, title);
        SimulatedSocket socket = recorded.play(false, time);

        serve(incoming(socket), () -> {});

        assertThat(hex(socket.written))
                .containsExactly(OUR_VERSION, hex(recorded.packets(true)).get(1));
    }

    private interface Step {
        void run() throws IOException;
    }

    /** Answers the call, and says how it ended. */
    private String serve(BaudotCall call, Step step) {
        String ending = "we ended the call";
        boolean answered = false;
        try {
            while (!call.isEnding()) {
                time.pause(0.02);
                call.poll();
                if (call.hasDialled() && !answered) {
                    answered = true;
                    call.answer();
                }
                step.run();
            }
        } catch (IOException e) {
            ending = e.getMessage();
            call.end();
        }
        while (!call.finishClosing()) {
            time.pause(0.02);
        }
        return ending;
    }

    /** The recorded peer ended its calls at once, so piTelex's End may come in the same read as its last count. */
    private static void finish(TelexKeyer keyer) {
        try {
            keyer.drain();
        } catch (IOException e) {
            keyer.breakOff(e);
        }
    }

    private BaudotCall incoming(SimulatedSocket socket) {
        return BaudotCall.incoming(socket, FORMAT, time, code -> heard.append(decoder.decode(code)));
    }

    private TelexKeyer keyer(SimulatedSocket socket) {
        return new TelexKeyer(
                CONFIG.keyer().telex(),
                FORMAT,
                (address, publicOnly) -> socket,
                new Interlock(time, CONFIG.limits()),
                time,
                code -> heard.append(decoder.decode(code)),
                new TelexKeyer.Listener() {
                    @Override
                    public void calling() {}

                    @Override
                    public void answered(Subscriber subscriber) {}

                    @Override
                    public void printing() {}

                    @Override
                    public void ended(String problem) {
                        endings.add(problem == null ? "well" : problem);
                    }
                });
    }

    private static byte[] unmirrored(byte[] codes) {
        byte[] turned = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            for (int bit = 0; bit < 5; bit++) {
                turned[i] |= (byte) ((codes[i] >> bit & 1) << (4 - bit));
            }
        }
        return turned;
    }

    private static List<String> hex(List<byte[]> packets) {
        return packets.stream().map(HEX::formatHex).toList();
    }
}
