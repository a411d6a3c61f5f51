package io.ryry.keying.itelex;

import io.ryry.input.Printable;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/**
 * A call to a station that takes plain text. It acknowledges nothing, so text is sent at the channel's speed and counts
 * as printed when its time has passed with the connection still open.
 */
final class AsciiCall extends TelexCall {
    /** A station gives its printer 5 s to start, and refuses the call if it has not. */
    private static final double STARTING = 6;

    private static final int KEPT_CHARACTERS = 20;

    private final Decoder decoder;
    private final StringBuilder lastHeard = new StringBuilder();
    private double doneAt;

    /** Its first line end also tells the far end what kind of call this is. */
    AsciiCall(TelexSocket socket, String extension, LineFormat format, Time time) throws IOException {
        super(socket, format, time);
        decoder = new Decoder(format.page());
        send((extension.isEmpty() ? "" : "*" + extension + "*") + "\r\n");
    }

    @Override
    public void poll() throws IOException {
        if (!read()) {
            String said = Printable.line(lastHeard.toString()).strip().toLowerCase(Locale.ROOT);
            throw new IOException(sent == 0 ? BaudotCall.explain(said, "it hung up") : "the connection was dropped");
        }
        printed = Math.max(printed, sent - (long) Math.ceil(Math.max(0, doneAt - time.seconds()) / codeSeconds));
    }

    @Override
    public boolean isReady() {
        return time.seconds() >= began + STARTING;
    }

    @Override
    public int write(byte[] codes, int from) throws IOException {
        int to = Math.min(codes.length, from + room());
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(harmless(decoder.decode(codes[i])));
        }
        sent += to - from;
        doneAt = Math.max(doneAt, time.seconds()) + (to - from) * codeSeconds;
        send(text.toString());
        return to;
    }

    @Override
    byte[] farewell() {
        return new byte[0];
    }

    @Override
    void accept(byte next) {
        askedWhoWeAre |= next == '@';
        lastHeard.append((char) (next & 0xFF));
        if (lastHeard.length() > KEPT_CHARACTERS) {
            lastHeard.deleteCharAt(0);
        }
    }

    /** Such a station takes @ for WRU and % for the bell. A channel's own figures could bring either, or an accent. */
    private static String harmless(String printed) {
        if (printed.isEmpty() || printed.charAt(0) == '\7') {
            return "";
        }
        char plain = Normalizer.normalize(printed, Normalizer.Form.NFD).charAt(0);
        return plain == '@' || plain == '%' || plain > '~' ? "?" : String.valueOf(plain);
    }

    private void send(String text) throws IOException {
        if (!text.isEmpty()) {
            socket.write(text.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
