package io.ryry.transmitter.telnet;

import io.ryry.keying.safety.Attempts;
import io.ryry.transmitter.playout.Transmitter;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/** Serves all of a transmitter's telnet clients from one thread that never blocks on any, and that the sender never calls. */
public final class TelnetServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TelnetServer.class);
    private static final int MAX_CLIENTS = 500;
    private static final int SEND_BUFFER_BYTES = 16 * 1024;
    private static final long TICK_NANOS = 40_000_000;
    private static final long CLOSING_MILLIS = 1000;

    private final TerminalSeat seat;
    private final ServerSocketChannel listener = ServerSocketChannel.open();
    private final Selector selector = Selector.open();
    private final List<Client> clients = new ArrayList<>();
    private final ByteBuffer input = ByteBuffer.allocate(4096);
    private final Thread thread = new Thread(this::serve);
    private volatile boolean closed;
    private volatile int connected;

    public TelnetServer(Transmitter transmitter, InetSocketAddress address, Predicate<String> isToken)
            throws IOException {
        seat = new TerminalSeat(transmitter, isToken);
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address, MAX_CLIENTS);
            listener.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException | RuntimeException e) {
            listener.close();
            selector.close();
            throw e;
        }
    }

    public TelnetServer start() {
        thread.setName("telnet-" + transmitter().id());
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    public Transmitter transmitter() {
        return seat.transmitter();
    }

    public int port() {
        return listener.socket().getLocalPort();
    }

    public int clients() {
        return connected;
    }

    /** Returns once the port is free. */
    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Work is done once a tick, so that no flood of input can take more than a share of the processor. */
    private void serve() {
        while (!closed) {
            try {
                if (clients.isEmpty()) {
                    selector.select(this::ready);
                } else {
                    selector.selectNow(this::ready);
                }
                clients.removeIf(client -> !client.flush());
                connected = clients.size();
            } catch (IOException | RuntimeException e) {
                LOG.error("telnet failed", e);
            }
            LockSupport.parkNanos(TICK_NANOS);
        }
        clients.forEach(Client::close);
        Attempts.quietly(listener::close);
        Attempts.quietly(selector::close);
    }

    private void ready(SelectionKey key) {
        if (key.attachment() instanceof Client client) {
            client.read();
        } else {
            Attempts.quietly(this::accept);
        }
    }

    private void accept() throws IOException {
        for (SocketChannel socket = listener.accept(); socket != null; socket = listener.accept()) {
            Client client = new Client(socket);
            if (clients.size() < MAX_CLIENTS && Attempts.quietly(client::register)) {
                clients.add(client);
            } else {
                client.close();
            }
        }
    }

    private final class Client {
        private final SocketChannel socket;
        private final TelnetSession session = new TelnetSession(seat);
        private ByteBuffer unsent = ByteBuffer.allocate(0);

        Client(SocketChannel socket) {
            this.socket = socket;
        }

        void register() throws IOException {
            socket.setOption(StandardSocketOptions.TCP_NODELAY, true)
                    .setOption(StandardSocketOptions.SO_KEEPALIVE, true)
                    .setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER_BYTES)
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_READ, this);
        }

        void read() {
            try {
                int count = socket.read(input.clear());
                for (int i = 0; i < count; i++) {
                    session.receive(input.get(i));
                }
                if (count < 0) {
                    close();
                }
            } catch (IOException gone) {
                close();
            }
        }

        /** False once the client is gone. */
        boolean flush() {
            try {
                if (!unsent.hasRemaining() && session.hasOutput()) {
                    unsent = ByteBuffer.wrap(session.output());
                }
                if (unsent.hasRemaining()) {
                    socket.write(unsent);
                }
                if (session.isFinished()) {
                    close();
                }
            } catch (IOException gone) {
                close();
            }
            return socket.isOpen();
        }

        void close() {
            seat.leave(session);
            Attempts.quietly(socket::close);
        }
    }
}
