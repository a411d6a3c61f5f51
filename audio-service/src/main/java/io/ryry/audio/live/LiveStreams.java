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
import io.ryry.wire.config.Station;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The live streams of all channels, and the limit on their listeners. */
@Singleton
@Startup
public final class LiveStreams {
    private static final Logger LOG = Logger.getLogger(LiveStreams.class);
    private static final long TICK_MILLIS = 100;

    private final Map<String, LiveStream> streams = new HashMap<>();
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "live"));
    private final ExecutorService readers = Executors.newFixedThreadPool(2, work -> new Thread(work, "live-reader"));
    private final ScheduledFuture<?> ticking;
    private final Semaphore places;
    private final Counter dropped;

    LiveStreams(
            Channels channels,
            Station station,
            Clock clock,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.max-listeners", defaultValue = "2000") int maxListeners) {
        places = new Semaphore(maxListeners);
        dropped = metrics.counter("ryry.live.dropped");
        for (Channel channel : channels.all()) {
            LiveStream stream = new LiveStream(channel.renderer(), () -> broadcast(channel, station, clock));
            streams.put(channel.id(), stream);
            Gauge.builder("ryry.live.listeners", stream::listeners)
                    .tag("channel", channel.id())
                    .register(metrics);
        }
        ticking = ticker.scheduleWithFixedDelay(
                () -> streams.forEach(LiveStreams::tick), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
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
        SignalSettings signal = channel.renderer().signal();
        response.setChunked(true);
        listener.start(
                buffer.join(listener),
                encoding == StreamEncoding.WAV
                        ? Buffer.buffer(Wav.endlessHeader(signal.rate(), signal.bits()))
                        : Buffer.buffer());
    }

    public int listeners(Channel channel) {
        return stream(channel).listeners();
    }

    void stop(@Observes ShutdownEvent event) {
        ticking.cancel(false);
        ticker.shutdownNow();
        readers.shutdownNow();
    }

    private LiveStream stream(Channel channel) {
        return Objects.requireNonNull(streams.get(channel.id()));
    }

    private LivePlayer broadcast(Channel channel, Station station, Clock clock) {
        LiveOrder order =
                new LiveOrder(channel.catalog(), channel.order(), channel.changes(), channel.played(), clock.instant());
        return new LivePlayer(
                channel.renderer(),
                new LiveLines(
                        channel.renderer(),
                        ident(channel, station),
                        order,
                        chunk -> CompletableFuture.supplyAsync(() -> channel.script(chunk), readers),
                        clock));
    }

    private static CodedPage ident(Channel channel, Station station) {
        String from = station.callsign().equals(Station.NO_CALLSIGN) ? "" : " DE " + station.callsign();
        return channel.renderer()
                .typeset((channel.renderer().signal().mode().isFsk() ? "RYRYRYRYRYRYRYRYRYRY" : "VVV VVV") + from);
    }

    private static void tick(String channel, LiveStream stream) {
        try {
            stream.tick(System.nanoTime());
        } catch (RuntimeException e) {
            LOG.error("the live stream of " + channel + " failed", e);
            stream.abort();
        }
    }
}
