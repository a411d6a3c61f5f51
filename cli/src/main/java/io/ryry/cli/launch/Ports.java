package io.ryry.cli.launch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;

/** A local station's ports: all on loopback, in one run from the first. */
record Ports(int first, int transmitters) {
    static final String HOST = "127.0.0.1";

    private static final int CONTROLLER = 6;
    private static final int TELNET = 8;
    private static final int CONNECT_MS = 500;

    int of(StationProcess part) {
        return first + part.portOffset();
    }

    int controller() {
        return first + CONTROLLER;
    }

    int telnet(int transmitter) {
        return first + TELNET + transmitter;
    }

    String address(StationProcess part) {
        return HOST + ":" + of(part);
    }

    String url(StationProcess part) {
        return "http://" + address(part);
    }

    /** Why the station cannot have these ports, if it cannot. */
    Optional<String> obstacle() {
        int last = telnet(transmitters - 1);
        for (int port = first; port <= last; port++) {
            try (ServerSocket socket = new ServerSocket()) {
                socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            } catch (IOException e) {
                String why = String.valueOf(e.getMessage()).contains("in use")
                        ? "is in use"
                        : "cannot be opened (" + e.getMessage() + ")";
                return Optional.of("port " + port + " " + why + "; the station needs " + first + " to " + last
                        + ", so choose another run with --port");
            }
        }
        return Optional.empty();
    }

    boolean accepts(StationProcess part) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), of(part)), CONNECT_MS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
