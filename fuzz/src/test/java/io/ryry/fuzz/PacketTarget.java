package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.require;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.itelex.BaudotCall;
import io.ryry.keying.itelex.Packet;
import io.ryry.keying.itelex.PacketParser;
import io.ryry.keying.itelex.Subscriber;
import io.ryry.keying.itelex.TelexSocket;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.HostPort;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;

/** The bytes of an i-Telex station or directory server. */
public final class PacketTarget {
    private static final LineFormat TELEX = LineFormat.from(Options.of(Map.of("baud", 50, "alphabet", "ita2")));
    private static final int NUMBER = 12345;

    private PacketTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        PacketParser parser = new PacketParser();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        try {
            for (byte next : input) {
                Packet packet = parser.accept(next);
                if (packet != null) {
                    again.writeBytes(packet.bytes());
                    lookUp(packet);
                }
            }
            require(input.length - again.size() <= 256, "no more than one packet is held back");
        } catch (ProtocolException refused) {
            requireText(refused.getMessage());
        }
        require(Arrays.equals(again.toByteArray(), Arrays.copyOf(input, again.size())), "the packets are the stream");
        require(hear(input, 1).equals(hear(input, 512)), "how the stream is cut into reads makes no difference");
        talk(input);
    }

    private static void lookUp(Packet reply) {
        try {
            Subscriber found = Subscriber.from(reply, NUMBER);
            requireText(found.name());
            require(HostPort.isHost(found.address().host()), "an entry names a host");
            require(found.extension().matches("\\d{0,2}"), "an extension can be dialled");
        } catch (IOException refused) {
            requireText(refused.getMessage());
        }
    }

    /** The codes that are heard, and why the call ended. */
    private static String hear(byte[] input, int bytesARead) {
        StringBuilder heard = new StringBuilder();
        BaudotCall call = call(new Caller(input, bytesARead), heard);
        try {
            while (true) {
                call.poll();
            }
        } catch (IOException over) {
            requireText(over.getMessage());
            return heard + over.getMessage();
        }
    }

    private static void talk(byte[] input) {
        BaudotCall call = call(new Caller(input, 3), new StringBuilder());
        try {
            call.answer();
            while (true) {
                call.write(new byte[60], 0);
                call.poll();
                require(call.unprinted() >= 0 && call.unprinted() <= 50, "no count can open the window too far");
            }
        } catch (IOException over) {
            call.close();
        }
    }

    private static BaudotCall call(Caller caller, StringBuilder heard) {
        return BaudotCall.incoming(caller, TELEX, Time.real(Clock.systemUTC()), code -> {
            require(code >= 0 && code < 32, "a code has five bits");
            heard.append((char) ('A' + code));
        });
    }

    private static void requireText(String text) {
        require(text.equals(Printable.line(text)), "the far end's text holds no control");
    }

    private record Caller(ByteArrayInputStream in, int bytesARead) implements TelexSocket {
        Caller(byte[] input, int bytesARead) {
            this(new ByteArrayInputStream(input), bytesARead);
        }

        @Override
        public boolean isConnected() {
            return true;
        }

        @Override
        public int read(byte[] into) {
            return in.read(into, 0, Math.min(into.length, bytesARead));
        }

        @Override
        public void write(byte[] packet) {
            require(packet[1] == packet.length - 2 && packet[1] <= 50, "each write is one packet that all can take");
        }

        @Override
        public void close() {}
    }
}
