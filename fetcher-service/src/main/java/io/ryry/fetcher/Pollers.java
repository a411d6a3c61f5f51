package io.ryry.fetcher;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.micrometer.core.instrument.MeterRegistry;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.ryry.fetch.Web;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.Deduplicator;
import io.ryry.input.Printable;
import io.ryry.service.Meters;
import io.ryry.service.ProblemException;
import io.ryry.service.ServiceSettings;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** All sources of the station. Each poll has a thread of its own, so that a slow one delays no other. */
@Startup
@Singleton
final class Pollers {
    private final StationWatch<Station> station;
    private final SourceFactory sources;
    private final Deduplicator deduplicator;
    private final MeterRegistry metrics;
    private final FetchState state;
    private final Web web;
    private final ExecutorService threads = Executors.newCachedThreadPool(new DefaultThreadFactory("poll", true));

    private volatile Map<String, Poller> pollers = Map.of();

    Pollers(
            StationWatch<Station> station,
            ServiceSettings service,
            FetchState state,
            ArticlePublisher articlePublisher,
            Clock clock,
            MeterRegistry metrics) {
        this.state = state;
        web = new Web(service.version(), service.offline(), clock, System.getenv());
        this.station = station;
        this.metrics = metrics;
        sources = new SourceFactory(web, state, clock);
        deduplicator = new Deduplicator(state, () -> station.current().channels(), articlePublisher::publish);
        station.onChange(this::follow);
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void pollDue() {
        pollers.values().forEach(this::pollIfDue);
    }

    /** The fetcher takes its own edit at once, but the formatter would drop the news of a source that it does not know yet. */
    private void pollIfDue(Poller poller) {
        poller.pollIfDue(threads, station::isSettled);
    }

    /** For a preview, which must keep to the same pace as the polls. */
    SourceFactory sources() {
        return sources;
    }

    List<SourceStatus> statuses() {
        return pollers.values().stream().map(Poller::status).toList();
    }

    SourceStatus pollNow(String id) {
        Poller poller = pollers.get(id);
        if (poller == null) {
            throw new ProblemException(404, "there is no source " + Printable.quote(id));
        }
        if (poller.status().state() == SourceStatus.State.OFF) {
            throw new ProblemException(
                    409, "source " + id + " is off: it is not on this machine, and the station is offline");
        }
        poller.request();
        pollIfDue(poller);
        return poller.status();
    }

    /** A source that has not changed keeps its poller, and with it its counts and the time of its next poll. */
    private void follow(Station edited) {
        Map<String, Poller> next = new LinkedHashMap<>();
        pollers.forEach((id, poller) -> {
            if (!edited.sources().contains(poller.config())) {
                poller.retire();
                Meters.forget(metrics, "source", id);
            }
        });
        for (SourceConfig config : edited.sources()) {
            Poller known = pollers.get(config.id());
            next.put(
                    config.id(),
                    known != null && known.config().equals(config)
                            ? known
                            : new Poller(
                                    config, sources.open(config), station::current, sources, deduplicator, metrics));
        }
        pollers = next;
    }

    /** Polls are not interrupted: each ends at its next use of the closed memory. */
    void stop(@Observes ShutdownEvent event) {
        state.close();
        web.close();
    }
}
