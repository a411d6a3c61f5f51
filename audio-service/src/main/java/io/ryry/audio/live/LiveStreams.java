package io.ryry.audio.live;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.ryry.audio.Channel;
import io.ryry.audio.Channels;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Wav;
import io.ryry.service.ProblemException;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelSettings;
import io.ryry.wire.config.Station;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The live streams of all channels, and the limit on their listeners. */
@Singleton
@Startup
public final class LiveStreams {
    private static final Logger LOG = Logger.getLogger(LiveStreams.class);
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration UNHEARD_TICK = Duration.ofSeconds(2);

    /** A stream, and the settings that it was last given. */
    private record Running(LiveStream stream, Channel channel, String callsign) {}

    private final Map<String, Running> streams = new ConcurrentHashMap<>();
    private final Channels channels;
    private final StationWatch<ChannelSettings> station;
    private final Clock clock;
    private final MeterRegistry metrics;
    private final Thread ticker = new Thread(this::run, "live");
    private final ExecutorService readers = Executors.newFixedThreadPool(2, work -> new Thread(work, "live-reader"));

    private final Semaphore places;
    private final Counter dropped;
    private volatile boolean stopped;

    LiveStreams(
            Channels channels,
            StationWatch<ChannelSettings> station,
            Clock clock,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.max-listeners", defaultValue = "2000") int maxListeners) {
        places = new Semaphore(maxListeners);
        dropped = metrics.counter("ryry.live.dropped");
        this.channels = channels;
        this.station = station;
        this.clock = clock;
        this.metrics = metrics;
        channels.all().forEach(this::running);
        ticker.start();
    }

    /** Streams to the response until either side hangs up. Call it on the connection's event loop. */
    public void tuneIn(
            Channel channel, StreamEncoding encoding, Context loop, HttpServerResponse response, Runnable hangUp) {
        StreamBuffer buffer = stream(channel).buffer(encoding);
        if (!places.tryAcquire()) {
            throw new ProblemException(503, "the live stream has all the listeners that it can take");
        }
        ListenerConnection listener = new ListenerConnection(buffer, loop, response, hangUp, slow -> {
            places.release();
            if (slow) {
                dropped.increment();
            }
        });
        SignalSettings signal = stream(channel).signal();
        response.setChunked(true);
        listener.start(
                buffer.join(listener),
                encoding == StreamEncoding.WAV
                        ? Buffer.buffer(Wav.endlessHeader(signal.rate(), signal.bits()))
                        : Buffer.buffer());
        LockSupport.unpark(ticker);
    }

    public int listeners(Channel channel) {
        return stream(channel).listeners();
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        LockSupport.unpark(ticker);
        readers.shutdownNow();
    }

    private LiveStream stream(Channel channel) {
        return running(channel).stream();
    }

    private Running running(Channel channel) {
        return streams.computeIfAbsent(
                channel.id(), id -> measured(new LiveStream(channel.renderer(), () -> broadcast(channel)), channel));
    }

    private Running measured(LiveStream stream, Channel channel) {
        Gauge.builder("ryry.live.listeners", stream::listeners)
                .tag("channel", channel.id())
                .register(metrics);
        return new Running(stream, channel, station.current().callsign());
    }

    private LivePlayer broadcast(Channel channel) {
        LiveOrder order = new LiveOrder(
                channel.catalog(),
                channel.order(),
                channel.liveConfig(),
                channel.changes(),
                channel.played(),
                clock.instant());
        return new LivePlayer(
                channel.renderer(),
                new LiveLines(
                        channel.renderer(),
                        ident(channel, station.current()),
                        order,
                        chunk -> CompletableFuture.supplyAsync(() -> channel.script(chunk), readers),
                        clock));
    }

    private static CodedPage ident(Channel channel, ChannelSettings station) {
        String from = station.callsign().equals(Station.NO_CALLSIGN) ? "" : " DE " + station.callsign();
        return channel.renderer()
                .typeset((channel.renderer().signal().mode().isFsk() ? "RYRYRYRYRYRYRYRYRYRY" : "VVV VVV") + from);
    }

    private void run() {
        while (!stopped) {
            tick();
            boolean heard = streams.values().stream()
                    .anyMatch(running -> running.stream().isPlaying());
            LockSupport.parkNanos((heard ? TICK : UNHEARD_TICK).toNanos());
        }
    }

    private void tick() {
        streams.forEach((id, running) -> {
            if (channels.find(id).isEmpty()) {
                streams.remove(id);
                running.stream().abort();
            }
        });
        channels.all().forEach(this::tick);
    }

    /** An edited channel takes over once it has read the bucket, and so knows what has been played. */
    private void tick(Channel channel) {
        Running running = running(channel);
        LiveStream stream = running.stream();
        try {
            if (channel.isLoaded()
                    && !running.equals(
                            new Running(stream, channel, station.current().callsign()))) {
                streams.put(channel.id(), measured(stream, channel));
                stream.follow(channel.renderer(), () -> broadcast(channel));
            }
            stream.tick(System.nanoTime());
        } catch (RuntimeException e) {
            LOG.error("the live stream of " + channel.id() + " failed", e);
            stream.abort();
        }
    }
}
