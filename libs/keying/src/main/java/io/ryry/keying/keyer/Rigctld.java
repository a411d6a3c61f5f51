package io.ryry.keying.keyer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.ryry.input.Printable;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.serial.DeviceAwayException;
import io.ryry.wire.config.PttConfig;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** PTT through Hamlib's rigctld. A broken connection is made again, so that an unkey always gets a fresh try. */
public final class Rigctld implements Switch {
    public static final double TIMEOUT_SECONDS = 1.5;

    private static final int LONGEST_REPLY = 200;

    private final String host;
    private final int port;
    private final String keyCommand;
    private @Nullable Socket socket;

    public Rigctld(String host, int port, PttConfig.RigctldPtt ptt) {
        this.keyCommand = switch (ptt) {
            case PLAIN -> "T 1";
            case MIC -> "T 2";
            case DATA -> "T 3";
        };
        this.host = host;
        this.port = port;
    }

    @Override
    public synchronized void set(boolean on) throws IOException {
        String command = on ? keyCommand : "T 0";
        String reply;
        try {
            reply = ask(command);
        } catch (IOException e) {
            if (on) {
                throw e;
            }
            reply = ask(command);
        }
        if (!reply.equals("RPRT 0")) {
            close();
            throw new DeviceAwayException(name() + " answered " + Printable.quote(reply) + " to " + command);
        }
    }

    /** Fails if the daemon has gone. */
    public synchronized boolean isKeyed() throws IOException {
        // A radio that cannot tell answers with an error report.
        return ask("t").matches("[1-3]");
    }

    public synchronized void close() {
        Socket open = socket;
        socket = null;
        if (open != null) {
            Attempts.quietly(open::close);
        }
    }

    private String ask(String command) throws IOException {
        try {
            Socket open = connected();
            open.getOutputStream().write((command + "\n").getBytes(US_ASCII));
            return line(open.getInputStream());
        } catch (IOException e) {
            close();
            throw new DeviceAwayException(name() + " does not answer: " + e.getMessage() + containerHint());
        }
    }

    /** ryry's images set RYRY_CONTAINER. */
    private String containerHint() {
        return System.getenv("RYRY_CONTAINER") != null && host.matches("127\\..*|localhost|\\[::1]")
                ? "; that address is the container itself, so see deploy/radio/rigctld.yml"
                : "";
    }

    private Socket connected() throws IOException {
        if (socket != null) {
            return socket;
        }
        int millis = (int) (TIMEOUT_SECONDS * 1000);
        Socket fresh = new Socket(Proxy.NO_PROXY);
        socket = fresh;
        fresh.setTcpNoDelay(true);
        fresh.setSoTimeout(millis);
        fresh.connect(new InetSocketAddress(host, port), millis);
        return fresh;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder reply = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0 || reply.length() == LONGEST_REPLY) {
                throw new IOException(c < 0 ? "it closed the connection" : "its reply has no end");
            }
            reply.append((char) c);
        }
        return reply.toString().strip();
    }

    private String name() {
        return "rigctld at " + host + ":" + port;
    }
}
