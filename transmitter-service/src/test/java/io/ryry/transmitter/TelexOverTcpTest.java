package io.ryry.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.itelex.TelexSocket;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Time;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.telex.DialInServer;
import io.ryry.transmitter.telex.TelexPaper;
import io.ryry.wire.Priority;
import io.ryry.wire.config.HostPort;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterSettings;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real sockets and threads, all on loopback. */
class TelexOverTcpTest {
    private static final String CHANNELS = "channels: [{id: telex, baud: 50, alphabet: ita2}]\n";
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final byte[] DIAL = {7, 1, 1, 1, 1, 0};

    @TempDir
    Path folder;

    private final Time time = Time.real(Clock.systemUTC());

    @Test
    void fiftyMachinesGetTheirNewsWhileADeadOneIsStillBeingWaitedFor() throws IOException {
        List<String> papers = new CopyOnWriteArrayList<>();
        try (ServerSocket dead = listen();
                ServerSocket alive = listen()) {
            daemon(() -> {
                while (true) {
                    Socket call = alive.accept();
                    daemon(() -> papers.add(print(call)));
                }
            });
            StringBuilder yaml = new StringBuilder(CHANNELS + "transmitters:\n");
            for (int i = 0; i < 50; i++) {
                yaml.append("  - {id: m%d, keyer: i-telex, address: '127.0.0.1:%d'}\n"
                        .formatted(i, (i == 0 ? dead : alive).getLocalPort()));
            }
            Path file = Files.writeString(folder.resolve("station.yaml"), yaml);
            StationWatch<TransmitterSettings> station =
                    new StationWatch<>(file, false, Map.of(), TransmitterSettings.class, Clock.systemUTC());
            Transmitters all = new Transmitters(station, folder, time, TelexNetwork.real(true), Optional.empty());
            try {
                for (Transmitter one : all.all()) {
                    all.accept(
                            Frames.of(
                                    one.config().channel(),
                                    "a",
                                    Priority.FLASH,
                                    time.now(),
                                    null,
                                    Frames.lines(one.id(), 2)),
                            Set.of(one.id()));
                }
                await().atMost(Duration.ofSeconds(25)).until(() -> papers.size() == 49);

                assertThat(papers).doesNotHaveDuplicates().contains(Frames.lines("m1", 2), Frames.lines("m49", 2));
                assertThat(all.get("m0").status().state()).isEqualTo("calling");
                assertThat(all.all()).extracting(Transmitter::outage).containsOnlyNulls();
                assertThat(Thread.getAllStackTraces().keySet())
                        .noneMatch(thread -> thread.getName().matches("watch-m\\d+"));
            } finally {
                all.stop(null);
            }
        }
    }

    @Test
    void anAbsentMachineIsNamed() throws IOException {
        HostPort nobody = new HostPort("127.0.0.1", freePort());

        assertThat(failure(TelexNetwork.real(true).connect(nobody, false)))
                .isEqualTo("no connection to " + nobody + " (connection refused)");
    }

    @Test
    void aPublicDirectoryCannotSendTheStationToItsOwnPorts() throws IOException {
        try (ServerSocket own = listen()) {
            HostPort address = new HostPort("localhost", own.getLocalPort());

            assertThat(failure(TelexNetwork.real(true).connect(address, true))).endsWith("which is no public address");
        }
    }

    /** The host is this machine by another spelling, so that not even a failure of this test could reach out. */
    @Test
    void offlineOnlyThisMachineIsCalled() throws IOException {
        try (ServerSocket own = listen()) {
            HostPort address = new HostPort("127.1", own.getLocalPort());

            assertThat(failure(TelexNetwork.real(true).connect(address, false)))
                    .endsWith("is not on this machine, and the station is offline");
        }
    }

    @Test
    void dialInFollowsTheStation() throws IOException {
        int first = freePort();
        int second = freePort();
        RecentNews news = new RecentNews(folder, any -> true, time::now);
        try (DialInServer server = new DialInServer(station(""), "127.0.0.1", news, time).start()) {
            assertThat(server.isListening()).isFalse();
            server.follow(station("dial-in: {port: " + first + "}"));
            await().until(server::isListening);
            try (Socket caller = new Socket(LOOPBACK, first)) {
                caller.getOutputStream().write(DIAL);
                await().until(() -> server.callers() == 1);

                server.follow(station("dial-in: {port: " + second + "}"));
                await().ignoreExceptions().untilAsserted(() -> new Socket(LOOPBACK, second).close());
                assertThatThrownBy(() -> new Socket(LOOPBACK, first)).isInstanceOf(ConnectException.class);
                assertThat(server.callers()).isEqualTo(1);

                server.follow(station(""));
                assertThat(caller.getInputStream().readAllBytes()).startsWith(7).endsWith(3, 0);
                assertThat(server.isListening()).isFalse();
            }
        }
    }

    /** A station with no date line, whose printer takes no time. */
    private static String print(Socket call) throws IOException {
        try (call) {
            DataInputStream in = new DataInputStream(call.getInputStream());
            TelexPaper paper = new TelexPaper();
            int count = 0;
            for (int type = in.readByte(); type != 3; type = in.readByte()) {
                byte[] payload = in.readNBytes(in.readByte());
                for (int i = 0; type == 2 && i < payload.length; i++, count++) {
                    paper.print(payload[i]);
                }
                if (type == 1 || type == 2) {
                    call.getOutputStream().write(new byte[] {6, 1, (byte) count});
                }
            }
            return paper.toString();
        }
    }

    private static String failure(TelexSocket socket) {
        await().until(() -> !Attempts.quietly(socket::isConnected));
        return catchThrowable(socket::isConnected).getMessage();
    }

    private static Station station(String yaml) {
        return new StationFile(Map.of()).parse(CHANNELS + yaml, "station.yaml", Path.of(""));
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 100, LOOPBACK);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = listen()) {
            return socket.getLocalPort();
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void daemon(Work work) {
        Thread thread = new Thread(() -> Attempts.quietly(work::run));
        thread.setDaemon(true);
        thread.start();
    }
}
