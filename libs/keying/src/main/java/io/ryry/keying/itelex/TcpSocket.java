package io.ryry.keying.itelex;

import io.ryry.input.Hosts;
import io.ryry.keying.safety.Attempts;
import io.ryry.wire.config.HostPort;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A real connection. It is made on a thread of its own, since a name's look-up cannot be interrupted. */
public final class TcpSocket implements TelexSocket {
    private static final int CONNECT_MILLIS = 7000;

    private volatile @Nullable SocketChannel channel;
    private volatile @Nullable IOException failure;
    private boolean closed;

    private TcpSocket() {}

    /** Takes over a connection that a caller has made. */
    public static TcpSocket accepted(SocketChannel connected) throws IOException {
        TcpSocket socket = new TcpSocket();
        socket.use(connected);
        return socket;
    }

    static TcpSocket connect(HostPort address, boolean publicOnly, boolean offline) {
        TcpSocket socket = new TcpSocket();
        if (offline && !Hosts.isThisMachine(address.host())) {
            socket.failure = new IOException(address + " is not on this machine, and the station is offline");
            return socket;
        }
        Thread thread = new Thread(() -> socket.open(address, publicOnly), "dial-" + address);
        thread.setDaemon(true);
        thread.start();
        return socket;
    }

    @Override
    public boolean isConnected() throws IOException {
        IOException found = failure;
        if (found != null) {
            throw found;
        }
        return channel != null;
    }

    @Override
    public int read(byte[] into) {
        try {
            return Objects.requireNonNull(channel).read(ByteBuffer.wrap(into));
        } catch (IOException reset) {
            return -1;
        }
    }

    /** A connection that has broken is left for {@link #read} to report, after whatever reason came before the break. */
    @Override
    public void write(byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (Attempts.quietly(() -> Objects.requireNonNull(channel).write(buffer)) && buffer.hasRemaining()) {
            throw new IOException("it has stopped reading");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        SocketChannel open = channel;
        if (open != null) {
            Attempts.quietly(open::close);
        }
    }

    /** A name may have several numbers, such as one for IPv6 that the machine does not listen on. */
    private void open(HostPort address, boolean publicOnly) {
        IOException last = null;
        try {
            for (InetAddress number : InetAddress.getAllByName(address.host())) {
                if (publicOnly && isPrivate(number)) {
                    last = new IOException("the directory names " + address + ", which is no public address");
                } else {
                    last = tryToOpen(new InetSocketAddress(number, address.port()), address);
                }
                if (last == null) {
                    return;
                }
            }
        } catch (UnknownHostException e) {
            last = new IOException("the name " + address.host() + " is not known", e);
        }
        failure = last;
    }

    private @Nullable IOException tryToOpen(InetSocketAddress number, HostPort address) {
        try {
            SocketChannel opening = SocketChannel.open();
            try {
                opening.socket().connect(number, CONNECT_MILLIS);
                use(opening);
                return null;
            } catch (IOException e) {
                opening.close();
                throw e;
            }
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            return new IOException("no connection to " + address + " (" + reason + ")", e);
        }
    }

    private synchronized void use(SocketChannel connected) throws IOException {
        channel = connected;
        connected.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        if (closed) {
            connected.close();
        }
    }

    private static boolean isPrivate(InetAddress number) {
        boolean uniqueLocal = number.getAddress().length == 16 && (number.getAddress()[0] & 0xFE) == 0xFC;
        return uniqueLocal
                || number.isLoopbackAddress()
                || number.isAnyLocalAddress()
                || number.isLinkLocalAddress()
                || number.isSiteLocalAddress();
    }
}
