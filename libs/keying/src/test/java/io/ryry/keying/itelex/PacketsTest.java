package io.ryry.keying.itelex;

import static io.ryry.keying.simulated.Transcript.HEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketsTest {
    private static final int NUMBER = 12345;

    @Test
    void packetsAreFoundOneAfterAnotherAndUnknownTypesArePassedOn() throws ProtocolException {
        List<String> packets = List.of("00 00", "02 03 1f 0a 15", "f0 02 00 ff", "06 01 ff", "03 00");

        assertThat(parse(String.join(" ", packets) + " 02 02 1f"))
                .extracting(packet -> HEX.formatHex(packet.bytes()))
                .isEqualTo(packets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00 01", "01 00", "01 02", "02 33", "06 00", "06 02", "07 00"})
    void aLengthThatTheTypeCannotHaveEndsTheStream(String header) {
        assertThatThrownBy(() -> parse(header))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining("not i-Telex");
    }

    @Test
    void theFirstBitOnTheLineIsTheHighest() {
        assertThat(Packet.mirror(0b00011)).isEqualTo((byte) 0b11000);
        assertThat(IntStream.range(0, 32)).allMatch(code -> Packet.mirror(Packet.mirror(code)) == code);
    }

    @Test
    void theFarEndsTextEndsAtItsPaddingAndHoldsNoControl() throws ProtocolException {
        assertThat(parse("04 07 6f 1b 63 63 00 78 78").get(0).text(0, 20))
                .doesNotContain("\u001b", "x")
                .startsWith("o")
                .endsWith("cc");
    }

    @Test
    void aNumberIsAskedForLowByteFirst() {
        assertThat(HEX.formatHex(Subscriber.query(NUMBER).bytes())).isEqualTo("03 05 39 30 00 00 01");
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, 01", "99, 99", "100, 00", "101, 1", "109, 9", "110, 0"})
    void anExtensionIsDialledAsTheDirectoryGaveIt(int code, String digits) throws IOException {
        Subscriber found = Subscriber.from(entry(code), NUMBER);

        assertThat(found.address()).hasToString("192.0.2.7:134");
        assertThat(found.extension()).isEqualTo(digits);
        assertThat(found.directDial()).isEqualTo(code);
    }

    @Test
    void anEntryForAnotherNumberOrCutShortIsNoAnswer() {
        assertThatThrownBy(() -> Subscriber.from(entry(0), NUMBER + 1)).isInstanceOf(ProtocolException.class);
        assertThatThrownBy(() -> Subscriber.from(new Packet(5, Arrays.copyOfRange(entry(0).bytes(), 2, 95)), NUMBER))
                .isInstanceOf(ProtocolException.class);
    }

    private static Packet entry(int extension) {
        byte[] entry = Arrays.copyOf(HEX.parseHex("39 30 00 00"), 100);
        entry[46] = 2;
        System.arraycopy(HEX.parseHex("c0 00 02 07 86 00"), 0, entry, 87, 6);
        entry[93] = (byte) extension;
        return new Packet(5, entry);
    }

    private static List<Packet> parse(String hex) throws ProtocolException {
        PacketParser parser = new PacketParser();
        List<Packet> packets = new ArrayList<>();
        for (byte next : HEX.parseHex(hex)) {
            Optional.ofNullable(parser.accept(next)).ifPresent(packets::add);
        }
        return packets;
    }
}
