package io.ryry.keying.itelex;

import java.net.ProtocolException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the packets in a stream, however it is cut into reads. It never holds more than one. */
public final class PacketParser {
    private static final int NONE = -1;

    private int type = NONE;
    private byte @Nullable [] payload;
    private int filled;

    /**
     * The packet that this byte completes, if any.
     *
     * @throws ProtocolException at a length that the type cannot have, after which the stream cannot be trusted
     */
    public @Nullable Packet accept(byte next) throws ProtocolException {
        if (type == NONE) {
            type = next & 0xFF;
            return null;
        }
        if (payload == null) {
            payload = new byte[checked(next & 0xFF)];
            filled = 0;
        } else {
            payload[filled++] = next;
        }
        if (filled < payload.length) {
            return null;
        }
        Packet packet = new Packet(type, payload);
        type = NONE;
        payload = null;
        return packet;
    }

    private int checked(int length) throws ProtocolException {
        boolean possible = switch (type) {
            case Packet.HEARTBEAT -> length == 0;
            case Packet.DIRECT_DIAL, Packet.ACKNOWLEDGE -> length == 1;
            case Packet.BAUDOT -> length <= Packet.MOST_CODES;
            case Packet.VERSION -> length >= 1;
            default -> true;
        };
        if (!possible) {
            throw new ProtocolException(String.format(
                    Locale.ROOT, "it sent a packet of type %02X with %d bytes, which is not i-Telex", type, length));
        }
        return length;
    }
}
