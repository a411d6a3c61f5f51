package io.ryry.keying.itelex;

import io.ryry.input.Hosts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.UnkeyedException;
import io.ryry.wire.config.HostPort;
import io.ryry.wire.config.TelexConfig;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;

/** Finds a machine and connects to it. An emergency stop ends any of its waits. */
record Dialler(TelexConfig config, TelexNetwork network, Interlock interlock) {
    static final double TICK = 0.1;

    private static final double CONNECTING = 15;
    private static final double REPLYING = 5;

    record Connection(Subscriber subscriber, TelexSocket socket) {}

    /** A number is looked up for each call, since most stations' addresses change. */
    Connection connect() throws IOException {
        HostPort address = config.address();
        if (address != null) {
            return new Connection(
                    new Subscriber("", address, config.extension(), config.ascii()), open(address, false));
        }
        List<String> failures = new ArrayList<>();
        for (HostPort server : config.directory()) {
            Packet reply;
            try {
                reply = ask(server);
            } catch (UnkeyedException e) {
                throw e;
            } catch (IOException e) {
                failures.add(e.getMessage());
                continue;
            }
            Subscriber found;
            try {
                found = Subscriber.from(reply, config.number()).withExtension(config.extension());
            } catch (ProtocolException e) {
                failures.add(server + ": " + e.getMessage());
                continue;
            }
            // Subscribers write their own entries, so only a directory of one's own may point at private addresses.
            return new Connection(found, open(found.address(), !Hosts.isNearby(server.host())));
        }
        throw new IOException("no directory server answered: " + String.join("; ", failures));
    }

    private Packet ask(HostPort server) throws IOException {
        TelexSocket socket = open(server, false);
        try {
            socket.write(Subscriber.query(config.number()).bytes());
            PacketParser parser = new PacketParser();
            byte[] input = new byte[128];
            double deadline = interlock.now() + REPLYING;
            for (int count = 0; count >= 0 && interlock.now() < deadline; ) {
                interlock.waitFor(TICK);
                count = socket.read(input);
                for (int i = 0; i < count; i++) {
                    Packet reply = parser.accept(input[i]);
                    if (reply != null) {
                        return reply;
                    }
                }
            }
            throw new IOException(server + " gave no reply");
        } finally {
            socket.close();
        }
    }

    private TelexSocket open(HostPort address, boolean publicOnly) throws IOException {
        interlock.check();
        TelexSocket socket = network.connect(address, publicOnly);
        double deadline = interlock.now() + CONNECTING;
        try {
            while (!socket.isConnected()) {
                if (interlock.now() >= deadline) {
                    throw new IOException("no connection to " + address + " (no answer)");
                }
                interlock.waitFor(TICK);
            }
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }
}
