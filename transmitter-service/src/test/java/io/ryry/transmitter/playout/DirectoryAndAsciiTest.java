package io.ryry.transmitter.playout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.simulated.SimulatedSocket;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.telex.SimulatedMachine;
import io.ryry.wire.Priority;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network here is simulated, so no name or address is ever looked up or reached. */
class DirectoryAndAsciiTest {
    private static final String NUMBER = "number: 123456, directory: [one.example, two.example]";

    @TempDir
    Path folder;

    private final List<String> connections = new ArrayList<>();
    private final SimulatedSocket first = new SimulatedSocket();
    private final SimulatedSocket second = new SimulatedSocket();
    private final List<SimulatedSocket> plain = new ArrayList<>();
    private Bench bench;
    private SimulatedMachine machine;

    @AfterEach
    void close() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"1, club.example, 0", "2, 192.0.2.200, 7", "5, 192.0.2.200, 100", "5, 192.0.2.200, 110"})
    void aNumberIsLookedUpAndItsExtensionDialled(int kind, String host, int extension) {
        start(NUMBER, "");
        first.bytesARead = 7;
        first.arrive(entry(123456, kind, "club.example", 134, extension));
        bench.news("a", 1);
        bench.run(30);

        assertThat(HexFormat.of().formatHex(first.allWritten())).isEqualTo("030540e2010001");
        assertThat(first.closed).isTrue();
        assertThat(connections).containsExactly("one.example:11811", host + ":134 if public");
        assertThat(machine.call().extension).isEqualTo(extension);
        assertThat(bench.fates()).containsExactly("a sent");
        assertThat(bench.transmitter.status().call().name()).isEqualTo("Müller [2J<b>");
    }

    @ParameterizedTest
    @CsvSource({"silent", "closed", "wrong number", "short"})
    void theNextServerIsAskedWhenOneFails(String fault) {
        start(NUMBER, "");
        switch (fault) {
            case "closed" -> first.closeFarEnd();
            case "wrong number" -> first.arrive(entry(654321, 1, "other.example", 134, 0));
            case "short" -> first.arrive(new byte[] {5, 2, 1, 1});
            default -> {}
        }
        second.arrive(entry(123456, 1, "club.example", 134, 0));
        bench.news("a", 1);
        bench.run(30);

        assertThat(connections).endsWith("two.example:11811", "club.example:134 if public");
        assertThat(bench.fates()).containsExactly("a sent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1 | x   | the directory does not know the number
            0  | x   | the directory says that the number is no longer in use
            6  | x   | the directory gives only an e-mail address for the number
            1  | a b | the directory gives no usable address, but "a b:134"
            """)
    void aNumberThatCannotBeCalledSaysWhy(int kind, String host, String problem) {
        start(NUMBER, "");
        first.arrive(kind < 0 ? new byte[] {4, 0} : entry(123456, kind, host, 134, 0));
        bench.news("a", 1);
        bench.run(30);

        assertThat(bench.transmitter.status().problem()).isEqualTo("the call to number 123456 failed: " + problem);
        assertThat(connections).hasSize(1);
        assertThat(bench.transmitter.queue()).hasSize(1);
    }

    @Test
    void anAsciiStationGetsPlainTextAtThePrintersSpeed() {
        start(NUMBER, "");
        first.arrive(entry(123456, 3, "plain.example", 23, 11));
        bench.news("a", 3);
        bench.time.in(20, () -> assertThat(text(0)).hasSizeBetween(70, 125));
        bench.run(60);

        assertThat(text(0)).isEqualTo("*11*\n" + Frames.lines("a", 3));
        assertThat(plain.get(0).closed).isTrue();
        assertThat(bench.fates()).containsExactly("a sent");
    }

    @Test
    void anAsciiStationNeverGetsItsWruOrBellFromNews() {
        start("address: plain.example, ascii: true", ", figures: {F: '@', G: '%', H: Ü}");
        bench.news("a", Priority.FLASH, null, "\7\7A@B 5% MÜDE\n");
        bench.run(30);

        assertThat(text(0)).isEqualTo("\nA?B 5? MUDE\n");
    }

    @Test
    void aStationThatAnswersInTextIsTakenForAnAsciiOne() {
        start("address: plain.example", "");
        bench.news("a", 1);
        bench.time.in(2.5, () -> plain.get(0).arrive("\r\n10.03.2027\r\n@".getBytes(ISO_8859_1)));
        bench.run(30);

        assertThat(text(0)).endsWith("\n\nRYRY\n" + Frames.lines("a", 1));
    }

    @Test
    void anAsciiStationThatIsBusyOrDropsGetsTheRestLater() {
        start("address: plain.example, ascii: true, call-every: 10s", "");
        bench.news("a", 3);
        bench.time.in(4, () -> {
            plain.get(0).arrive("occ\r\n".getBytes(ISO_8859_1));
            plain.get(0).closeFarEnd();
        });
        bench.run(8);
        assertThat(bench.transmitter.status().call().problem()).isEqualTo("it is busy (occ)");
        bench.time.in(25, () -> plain.get(1).closeFarEnd());
        bench.run(120);

        assertThat(text(1)).contains("A 1 ");
        assertThat(text(2)).contains("CONTINUED", "A 2 ", "A 3 ").doesNotContain("A 1 ");
        assertThat(bench.fates()).containsExactly("a sent");
    }

    private void start(String settings, String channel) {
        bench = new Bench(folder, "keyer: i-telex, " + settings, Bench.NOON, CallingOutTest.TELEX + channel);
        machine = new SimulatedMachine(bench.time);
        bench.network = (address, publicOnly) -> {
            connections.add(address + (publicOnly ? " if public" : ""));
            return switch (address.host()) {
                case "one.example" -> first;
                case "two.example" -> second;
                case "plain.example" -> {
                    plain.add(new SimulatedSocket());
                    yield plain.get(plain.size() - 1);
                }
                default -> machine.connect();
            };
        };
    }

    private String text(int call) {
        return new String(plain.get(call).allWritten(), ISO_8859_1).replace("\r", "");
    }

    private static byte[] entry(int number, int kind, String host, int port, int extension) {
        ByteBuffer reply = ByteBuffer.allocate(102).order(ByteOrder.LITTLE_ENDIAN);
        reply.put((byte) 5).put((byte) 100).putInt(number).put("Müller\033[2J<b>".getBytes(ISO_8859_1));
        reply.position(2 + 4 + 40 + 2).put((byte) kind).put(host.getBytes(ISO_8859_1));
        reply.position(2 + 4 + 40 + 2 + 1 + 40).put(new byte[] {(byte) 192, 0, 2, (byte) 200});
        return reply.putShort((short) port).put((byte) extension).array();
    }
}
