package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.require;

import io.ryry.transmitter.telnet.TelnetParser;
import io.ryry.transmitter.telnet.TelnetParser.Keystroke;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The bytes of a telnet client. */
public final class TelnetTarget {
    /** Twice IAC SE, with a null after each, ends any command or subnegotiation; Return ends any escape. */
    private static final byte[] RECOVERY = {(byte) 255, (byte) 240, 0, (byte) 255, (byte) 240, 0, '\r'};

    private TelnetTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Client client = new Client();
        client.send(input);
        require(client.replies.size() <= input.length, "a reply is never longer than its cause");

        Client mirror = new Client();
        mirror.send(client.replies.toByteArray());
        require(mirror.replies.size() == 0, "two parsers cannot keep each other talking");

        client.send(RECOVERY);
        client.keys.clear();
        client.send(new byte[] {0x1B, 'O', 'P'});
        require(client.keys.equals(List.of(Keystroke.F1)), "whatever came before, F1 can still be reached");
    }

    private static final class Client implements TelnetParser.Listener {
        private final TelnetParser parser = new TelnetParser(this);
        private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
        private final List<Keystroke> keys = new ArrayList<>();

        void send(byte[] bytes) {
            for (byte next : bytes) {
                parser.accept(next);
            }
        }

        @Override
        public void text(int value) {
            require(value == 7 || (value >= ' ' && value != 0x7F && value < 255), "text holds no control but the bell");
        }

        @Override
        public void key(Keystroke key) {
            keys.add(key);
        }

        @Override
        public void reply(byte[] bytes) {
            replies.writeBytes(bytes);
        }
    }
}
