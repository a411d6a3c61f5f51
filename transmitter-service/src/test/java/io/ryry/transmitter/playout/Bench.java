package io.ryry.transmitter.playout;

import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.Wiring;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.teletype.Decoder;
import io.ryry.transmitter.Frames;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A whole transmitter on simulated ports and simulated time, run by one thread. */
public final class Bench implements AutoCloseable {
    /** Noon in Chicago. */
    public static final Instant NOON = Instant.parse("2027-03-10T18:00:00Z");

    private static final Logger LOG = Logger.getLogger("io.ryry.transmitter");

    public final SimulatedTime time;
    public final Map<String, SimulatedPort> ports = new HashMap<>();
    public Transmitter transmitter;
    double housekeepingPeriod = 1;
    TelexNetwork network = TelexNetwork.real(true);

    /** How much longer than its own second an idle sender sleeps, so that a quiet week is soon over. */
    double oversleep;

    private final Path folder;
    private Station station;
    private double houseKept;

    public Bench(Path folder, String settings) {
        this(folder, settings, NOON);
    }

    Bench(Path folder, String settings, Instant start) {
        this(folder, settings, start, "");
    }

    Bench(Path folder, String settings, Instant start, String channel) {
        LOG.setLevel(Level.SEVERE);
        this.folder = folder;
        time = new SimulatedTime(start);
        station = station(settings, channel);
        restart();
    }

    private Station station(String settings, String channel) {
        String yaml = "station: {callsign: N0CALL, timezone: America/Chicago}\ntransmitters:\n  - {id: hf, "
                + (settings.contains("i-telex") ? "" : "port: a, ") + settings + "}\nchannels:\n  - {id: line, "
                + channel + "}";
        return new StationFile(Map.of()).parse(yaml, "station.yaml", folder);
    }

    /** Does what the service does after an edit of station.yaml. */
    void edit(String settings, String channel) {
        station = station(settings, channel);
        transmitter.sender().retire();
        while (!transmitter.sender().mayRetire()) {
            transmitter.sender().step();
        }
        transmitter.sender().closePorts();
        io(() -> transmitter =
                assembly().successor(transmitter, station.transmitters().get(0), station.timezone(), folder));
        time.afterEachWait(transmitter.line().watchdog()::check);
    }

    private TransmitterAssembly assembly() {
        return new TransmitterAssembly(time, this::open, (to, publicOnly) -> network.connect(to, publicOnly));
    }

    private SerialPort open(String path, Wiring wiring) throws IOException {
        return port(Path.of(path).getFileName().toString()).open();
    }

    /** Starts again from what is on the disk. */
    public void restart() {
        close();
        LOG.setLevel(Level.SEVERE);
        io(() -> transmitter = assembly().open(station.transmitters().get(0), station.timezone(), folder, time.now()));
        time.afterEachWait(transmitter.line().watchdog()::check);
    }

    public SimulatedPort port() {
        return port("a");
    }

    SimulatedPort port(String name) {
        return ports.computeIfAbsent(name, key -> new SimulatedPort(time));
    }

    /** Runs for so long, and on to the end of the line. */
    public void run(double seconds) {
        double until = time.seconds() + seconds;
        while (time.seconds() < until) {
            if (time.seconds() >= houseKept + housekeepingPeriod) {
                houseKept = time.seconds();
                transmitter.housekeeper().step();
            }
            transmitter.sender().step();
            if (oversleep > 0 && !transmitter.line().sequencer().keyed()) {
                time.pause(oversleep);
            }
        }
    }

    /** Ends the process in so many seconds, wherever it then is, and starts it again. */
    void crashIn(double seconds) {
        time.in(seconds, transmitter.line().interlock()::end);
        run(seconds);
        port().close();
        restart();
    }

    public void news(String id, int lines) {
        news(id, Priority.ROUTINE, null, Frames.lines(id, lines));
    }

    void news(String id, Priority priority, int lines) {
        news(id, priority, null, Frames.lines(id, lines));
    }

    public void news(String id, Priority priority, Instant expires, String text) {
        queue(Frames.of(transmitter.config().channel(), id, priority, time.now(), expires, text));
    }

    /** An article that has come through Kafka at that time. */
    void receive(Article article, Instant received, String text) {
        queue(Frames.of(transmitter.config().channel(), Heading.of(article, received), text));
    }

    void queue(Frame frame) {
        Frames.deliver(frame, transmitter.inputs().intake());
    }

    void receive(Article.Builder article, int lines) {
        Article built = article.build();
        receive(built, time.now(), Frames.lines(built.id(), lines));
    }

    void withdraw(String id) {
        receive(Article.withdrawalOf(id), time.now(), "");
    }

    static Article.Builder story(String id) {
        return Article.builder("Sample " + id, "").id(id);
    }

    /** The as-run log of the news, as "id outcome" or "id reason". */
    List<String> fates() {
        return log(AsRun.Kind.NEWS).stream()
                .map(row -> row.articleId() + " " + (row.reason() == null ? row.outcome() : row.reason()))
                .toList();
    }

    void file(String name, String text) {
        io(() -> Files.writeString(folder.resolve("schedule").resolve(name), text));
    }

    void schedule(String text) {
        io(() -> transmitter.inputs().schedule().save(text));
    }

    /** What a teleprinter on the port has printed. */
    public String paper() {
        return paper(port());
    }

    String paper(SimulatedPort port) {
        Decoder decoder = new Decoder(transmitter.config().channel().format().page(), false);
        return String.join("", decoder.decodeEach(port.written.toByteArray())).replace("\r", "");
    }

    /** The first two words of each printed line, and the whole of each mark. */
    List<String> lineNames() {
        return paper().lines()
                .filter(line -> !line.isEmpty())
                .map(line -> line.startsWith("(") ? line : line.replaceFirst("^(\\S+ \\S+) .*", "$1"))
                .toList();
    }

    List<AsRun> log(AsRun.Kind kind) {
        return transmitter.journal().log().rowsAfter(0).stream()
                .filter(row -> row.kind() == kind)
                .toList();
    }

    @Override
    public void close() {
        if (transmitter != null) {
            io(transmitter.journal()::close);
        }
        LOG.setLevel(null);
    }

    interface Work {
        void run() throws IOException;
    }

    static void io(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
