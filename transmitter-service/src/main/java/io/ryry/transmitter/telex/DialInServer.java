package io.ryry.transmitter.telex;

import io.ryry.keying.itelex.TcpSocket;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.wire.config.DialInConfig;
import io.ryry.wire.config.HostPort;
import io.ryry.wire.config.TransmitterSettings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Listens where the station's {@code dial-in} says, if it says so, and serves all callers from one thread that blocks on
 * none. A call that is under way keeps its settings over an edit, unless that turns dial-in off.
 */
public final class DialInServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(DialInServer.class);

    /** Work is done once a tick, so that no flood can take more than a share of the processor. */
    private static final double TICK = 0.05;

    private static final int ACCEPTS_A_TICK = 16;
    private static final int SEND_BUFFER_BYTES = 4096;
    private static final long RETRY_MILLIS = 5000;

    private final String usualHost;
    private final Time time;
    private final IncomingCalls calls;
    private final Selector selector = Selector.open();

    private volatile TransmitterSettings station;
    private volatile boolean closed;
    private volatile int callers;
    private volatile @Nullable ServerSocketChannel listener;
    private @Nullable HostPort address;
    private boolean refused;
    private double retryAt;

    public DialInServer(TransmitterSettings station, String usualHost, RecentNews news, Time time) throws IOException {
        this.station = station;
        this.usualHost = usualHost;
        this.time = time;
        calls = new IncomingCalls(news, time);
    }

    public DialInServer start() {
        Thread thread = new Thread(this::serve, "dial-in");
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    public void follow(TransmitterSettings edited) {
        station = edited;
        selector.wakeup();
    }

    public boolean isListening() {
        return listener != null;
    }

    public int callers() {
        return callers;
    }

    @Override
    public void close() {
        closed = true;
        selector.wakeup();
    }

    private void serve() {
        while (!closed) {
            try {
                TransmitterSettings settings = station;
                step(settings);
                callers = calls.callers();
                if (calls.isEmpty() && !closed && settings.equals(station)) {
                    selector.select(key -> {}, refused ? RETRY_MILLIS : 0);
                }
            } catch (IOException | RuntimeException e) {
                LOG.error("dial-in failed", e);
            }
            time.pause(TICK);
        }
        calls.close();
        Attempts.quietly(this::stopListening);
        Attempts.quietly(selector::close);
    }

    private void step(TransmitterSettings settings) throws IOException {
        DialInConfig config = settings.dialIn();
        listenOn(
                config == null
                        ? null
                        : new HostPort(Objects.requireNonNullElse(config.host(), usualHost), config.port()));
        if (config == null) {
            calls.close();
            return;
        }
        // Accepting fails when the process is short of files, and calls that end are the cure.
        Attempts.quietly(() -> accept(config));
        calls.step(config.maxCallers(), settings.timezone());
    }

    private void accept(DialInConfig config) throws IOException {
        ServerSocketChannel open = listener;
        for (int i = 0; open != null && i < ACCEPTS_A_TICK; i++) {
            SocketChannel socket = open.accept();
            if (socket == null) {
                return;
            }
            try {
                socket.setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER_BYTES);
                calls.add(
                        TcpSocket.accepted(socket),
                        socket.socket().getInetAddress().getHostAddress(),
                        config);
            } catch (IOException gone) {
                socket.close();
            }
        }
    }

    private void listenOn(@Nullable HostPort wanted) throws IOException {
        if (!Objects.equals(wanted, address)) {
            stopListening();
            address = wanted;
            refused = false;
        }
        if (wanted == null || listener != null || (refused && time.seconds() < retryAt)) {
            return;
        }
        ServerSocketChannel opening = ServerSocketChannel.open();
        try {
            opening.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(new InetSocketAddress(wanted.host(), wanted.port()))
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_ACCEPT);
            listener = opening;
            refused = false;
            LOG.infof("dial-in listens on %s", wanted);
        } catch (IOException | IllegalArgumentException e) {
            opening.close();
            if (!refused) {
                LOG.errorf("dial-in cannot listen on %s, and will keep trying: %s", wanted, e);
            }
            refused = true;
            retryAt = time.seconds() + RETRY_MILLIS / 1000.0;
        }
    }

    private void stopListening() throws IOException {
        ServerSocketChannel open = listener;
        if (open != null) {
            open.close();
            // The port is given up only when the selector has let go of it.
            selector.selectNow();
            listener = null;
        }
    }
}
