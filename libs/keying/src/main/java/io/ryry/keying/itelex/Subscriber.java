package io.ryry.keying.itelex;

import io.ryry.input.Printable;
import io.ryry.wire.config.HostPort;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Where a machine is to be found, as the directory or the operator says.
 *
 * @param name the directory's, or empty
 * @param extension one or two digits, or empty
 */
public record Subscriber(String name, HostPort address, String extension, boolean ascii) {
    private static final int LOOK_UP = 0x03;
    private static final int NOT_FOUND = 0x04;
    private static final int FOUND = 0x05;

    // The places of an entry's fields.
    private static final int NAME = 4;
    private static final int KIND = 46;
    private static final int HOST = 47;
    private static final int IPV4 = 87;
    private static final int PORT = 91;
    private static final int EXTENSION = 93;
    private static final int TEXT_LENGTH = 40;

    static Packet query(int number) {
        ByteBuffer payload = ByteBuffer.allocate(5).order(ByteOrder.LITTLE_ENDIAN);
        return new Packet(LOOK_UP, payload.putInt(number).put((byte) 1).array());
    }

    /**
     * Reads the directory's reply.
     *
     * @throws ProtocolException if it is no reply to that question, so that another server may know better
     * @throws IOException if the number cannot be called
     */
    public static Subscriber from(Packet reply, int number) throws IOException {
        if (reply.type() == NOT_FOUND) {
            throw new IOException("the directory does not know the number");
        }
        if (reply.type() != FOUND || reply.length() <= EXTENSION || littleEndian(reply, 0, 4) != number) {
            throw new ProtocolException("its reply is not an entry for the number");
        }
        int kind = reply.at(KIND);
        String host = switch (kind) {
            case 1, 3 -> reply.text(HOST, TEXT_LENGTH);
            case 2, 4, 5 ->
                reply.at(IPV4) + "." + reply.at(IPV4 + 1) + "." + reply.at(IPV4 + 2) + "." + reply.at(IPV4 + 3);
            case 0 -> throw new IOException("the directory says that the number is no longer in use");
            case 6 -> throw new IOException("the directory gives only an e-mail address for the number");
            default -> throw new IOException("the directory's entry is of an unknown kind, " + kind);
        };
        HostPort address = new HostPort(host, littleEndian(reply, PORT, 2));
        if (!HostPort.isHost(host) || host.equals("0.0.0.0") || address.port() == 0) {
            throw new IOException("the directory gives no usable address, but " + Printable.quote(address.toString()));
        }
        return new Subscriber(
                reply.text(NAME, TEXT_LENGTH), address, extension(reply.at(EXTENSION)), kind == 3 || kind == 4);
    }

    Subscriber withExtension(String chosen) {
        return chosen.isEmpty() ? this : new Subscriber(name, address, chosen, ascii);
    }

    /** 0 is none, 1 to 99 are 01 to 99, 100 is 00, 101 to 109 are 1 to 9, and 110 is 0. */
    int directDial() {
        if (extension.isEmpty()) {
            return 0;
        }
        int digits = Integer.parseInt(extension);
        return extension.length() == 1 ? (digits == 0 ? 110 : 100 + digits) : digits == 0 ? 100 : digits;
    }

    private static String extension(int directDial) {
        if (directDial == 0 || directDial > 110) {
            return "";
        }
        return (directDial > 100 ? "" : String.valueOf(directDial / 10 % 10)) + directDial % 10;
    }

    private static int littleEndian(Packet packet, int from, int length) {
        int value = 0;
        for (int i = length - 1; i >= 0; i--) {
            value = value << 8 | packet.at(from + i);
        }
        return value;
    }
}
