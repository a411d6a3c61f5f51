package io.ryry.fetcher;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.scheduler.Scheduled;
import io.ryry.fetch.FetchException;
import io.ryry.fetch.Web;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.Deduplicator;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.service.ServiceSettings;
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
    private final Map<String, Poller> pollers = new LinkedHashMap<>();
    private final FetchState state;
    private final Web web;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "poll");
        thread.setDaemon(true);
        return thread;
    });

    Pollers(
            Station station,
            ServiceSettings service,
            FetchState state,
            ArticlePublisher articlePublisher,
            Clock clock,
            MeterRegistry metrics) {
        this.state = state;
        web = new Web(service.version(), service.offline(), clock, System.getenv());
        SourceFactory sources = new SourceFactory(web, state, clock);
        Deduplicator deduplicator = new Deduplicator(state, station.channels(), articlePublisher::publish);
        for (SourceConfig config : station.sources()) {
            try {
                pollers.put(config.id(), new Poller(config, station, sources, deduplicator, metrics));
            } catch (FetchException e) {
                throw new ConfigurationException("source " + config.id() + ": url or fallback: " + e.reason());
            }
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pollDue() {
        pollers.values().forEach(poller -> poller.pollIfDue(threads));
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
        poller.pollIfDue(threads);
        return poller.status();
    }

    /** Polls are not interrupted: each ends at its next use of the closed memory. */
    void stop(@Observes ShutdownEvent event) {
        state.close();
        web.close();
    }
}
