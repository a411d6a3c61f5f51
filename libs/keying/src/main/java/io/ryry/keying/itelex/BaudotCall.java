package io.ryry.keying.itelex;

import io.ryry.input.Printable;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntConsumer;

/** Either end of a call in packets, in which each machine says how many codes it has printed. */
public final class BaudotCall extends TelexCall {
    /** Thrown when the first byte is text: the far end is an ASCII station. */
    static final class PlainTextException extends ProtocolException {
        private static final long serialVersionUID = 1L;

        PlainTextException() {
            super("it sent plain text");
        }
    }

    private static final Packet OUR_VERSION =
            new Packet(Packet.VERSION, "\1ryry\0".getBytes(StandardCharsets.US_ASCII));
    private static final int LONGEST_REASON = 20;
    private static final Map<String, String> REASONS = Map.of(
            "occ", "it is busy",
            "abs", "it is switched off",
            "na", "it does not allow that extension",
            "der", "its printer did not start",
            "nc", "it has no connection",
            "bk", "it cleared the call");

    /** The specification wants a packet each 15 s. One each 2 s keeps piTelex from giving its answerback. */
    private static final double KEEP_ALIVE = 5;

    /** The specification's limit for silence, which also serves for a printer that has stopped or never starts. */
    private static final double PATIENCE = 30;

    private static final double TIME_TO_DIAL = 10;
    private static final double QUIET_BEFORE_TEXT = 1;
    private static final double CALLERS_MOTOR = 2;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final boolean weCalled;
    private final IntConsumer heard;
    private final PacketParser parser = new PacketParser();
    private final SharedShift shift = new SharedShift();

    private boolean anyByte;
    private boolean greeted;
    private boolean dialled;
    private boolean otherVersion;
    private boolean ready;
    private int theirCount = -1;
    private int received;
    private int reported;
    private double runningSince = NEVER;
    private double lastPacket;
    private double lastText;
    private double lastProgress;
    private double lastWritten;

    private BaudotCall(TelexSocket socket, boolean weCalled, LineFormat format, Time time, IntConsumer heard) {
        super(socket, format, time);
        this.weCalled = weCalled;
        this.heard = heard;
        lastPacket = began;
        lastWritten = began;
    }

    /** Starts a call on a connection that we have made. The extension is as the Direct dial packet has it. */
    static BaudotCall dial(TelexSocket socket, int extension, LineFormat format, Time time, IntConsumer heard)
            throws IOException {
        BaudotCall call = new BaudotCall(socket, true, format, time, heard);
        call.send(OUR_VERSION);
        call.send(new Packet(Packet.DIRECT_DIAL, (byte) extension));
        return call;
    }

    /** Listens to a caller, who is to be given {@link #answer} or {@link #rejectAsBusy} once it {@link #hasDialled}. */
    public static BaudotCall incoming(TelexSocket socket, LineFormat format, Time time, IntConsumer heard) {
        return new BaudotCall(socket, false, format, time, heard);
    }

    public boolean hasDialled() {
        return dialled;
    }

    /** The first Acknowledge says that our printer runs, and starts the caller's motor. */
    public void answer() throws IOException {
        runningSince = time.seconds();
        acknowledge();
    }

    public void rejectAsBusy() {
        reject("occ");
    }

    @Override
    public void poll() throws IOException {
        if (!read()) {
            throw new IOException("the connection was dropped");
        }
        double now = time.seconds();
        ready |= weCalled
                // The count starts below zero by the length of the date line, which the far machine prints too.
                ? theirCount == 0 && now >= Math.max(runningSince, lastText) + QUIET_BEFORE_TEXT
                : now >= runningSince + (theirCount < 0 ? CALLERS_MOTOR : 0);
        checkPatience(now);
        boolean quiet = now >= lastWritten + KEEP_ALIVE;
        if (runningSince != NEVER && (quiet || received != reported)) {
            acknowledge();
        } else if (weCalled && quiet) {
            send(new Packet(Packet.HEARTBEAT));
        }
    }

    @Override
    public boolean isReady() {
        return ready;
    }

    @Override
    public int write(byte[] codes, int from) throws IOException {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        int next = from;
        while (next < codes.length && payload.size() < room()) {
            shift.send(codes[next++] & 0x1F, code -> payload.write(Packet.mirror(code)));
        }
        if (payload.size() > 0) {
            lastProgress = unprinted() == 0 ? time.seconds() : lastProgress;
            sent += payload.size();
            // Text does not count as a sign of life, since a caller that types waits for our count.
            socket.write(new Packet(Packet.BAUDOT, payload.toByteArray()).bytes());
        }
        return next;
    }

    /** Whoever has not shown that it speaks i-Telex is told nothing. */
    @Override
    byte[] farewell() {
        return weCalled || greeted ? new Packet(Packet.END).bytes() : new byte[0];
    }

    @Override
    void accept(byte next) throws IOException {
        int value = next & 0xFF;
        if (!anyByte && (value == '\r' || value == '\n' || (value >= ' ' && value <= '~') || value >= 0xA0)) {
            throw new PlainTextException();
        }
        boolean opens = value == Packet.VERSION
                || value == Packet.DIRECT_DIAL
                || value == Packet.HEARTBEAT
                || value == Packet.SELF_TEST;
        if (!anyByte && !weCalled && !opens) {
            throw new ProtocolException("it did not begin as a call does");
        }
        anyByte = true;
        Packet packet = parser.accept(next);
        if (packet != null) {
            lastPacket = time.seconds();
            obey(packet);
        }
    }

    private void obey(Packet packet) throws IOException {
        switch (packet.type()) {
            case Packet.VERSION -> agreeOn(packet.at(0));
            case Packet.DIRECT_DIAL -> {
                greeted = true;
                dialled = true;
            }
            case Packet.BAUDOT -> print(packet);
            case Packet.ACKNOWLEDGE -> count(packet.at(0));
            case Packet.END -> throw new IOException(reason(packet, "it ended the call"));
            case Packet.REJECT -> throw new IOException(reason(packet, "it rejected the call"));
            default -> {}
        }
    }

    private void agreeOn(int version) throws IOException {
        if (version != 1 && otherVersion) {
            reject("ver");
            throw new ProtocolException("it insists on version " + version + " of the protocol");
        }
        if (version != 1 || (!weCalled && !greeted)) {
            send(OUR_VERSION);
        }
        otherVersion |= version != 1;
        greeted = true;
    }

    private void print(Packet packet) {
        dialled |= greeted;
        lastText = time.seconds();
        received += packet.length();
        for (int i = 0; i < packet.length(); i++) {
            askedWhoWeAre |= !shift.receive(Packet.mirror(packet.at(i)), heard);
        }
    }

    /** The count wraps at 256. One that claims more than we have sent proves nothing. */
    private void count(int count) {
        dialled |= greeted;
        theirCount = count;
        runningSince = weCalled ? Math.min(runningSince, time.seconds()) : runningSince;
        int more = (int) (count - printed) & 0xFF;
        if (more > 0 && more <= unprinted()) {
            printed += more;
            lastProgress = time.seconds();
        }
    }

    private void checkPatience(double now) throws IOException {
        if (!weCalled && !dialled && now > began + TIME_TO_DIAL) {
            throw new IOException("it did not dial");
        }
        if (!ready && now > began + PATIENCE) {
            throw new IOException(
                    !anyByte
                            ? "it said nothing for 30 s; if it is an ASCII station, set ascii: true"
                            : theirCount < 0 ? "its printer did not start" : "it did not finish its date line");
        }
        if (now > lastPacket + PATIENCE) {
            throw new IOException("it fell silent for 30 s");
        }
        if (unprinted() > 0 && now > lastProgress + PATIENCE) {
            throw new IOException("it printed nothing for 30 s");
        }
    }

    private void acknowledge() throws IOException {
        reported = received;
        send(new Packet(Packet.ACKNOWLEDGE, (byte) received));
    }

    private void reject(String reason) {
        endWith(new Packet(Packet.REJECT, reason.getBytes(StandardCharsets.US_ASCII)).bytes());
    }

    private void send(Packet packet) throws IOException {
        lastWritten = time.seconds();
        socket.write(packet.bytes());
    }

    private static String reason(Packet packet, String otherwise) {
        return explain(packet.text(0, LONGEST_REASON), otherwise);
    }

    static String explain(String reason, String otherwise) {
        if (REASONS.containsKey(reason)) {
            return REASONS.get(reason) + " (" + reason + ")";
        }
        return reason.isEmpty() ? otherwise : otherwise + " with " + Printable.quote(reason);
    }
}
