package io.ryry.fetcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ryry.fetch.FetchException;
import io.ryry.fetch.Web;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.Deduplicator;
import io.ryry.fetcher.versions.Withdrawals;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Offline fetchers around one loopback site, one clock and one pair of topics. Polls run on the test's thread. */
final class Rig implements AutoCloseable {
    final MovableClock clock = new MovableClock(Instant.parse("2026-03-01T12:00:00Z"));
    final LoopbackSite site = new LoopbackSite();
    final List<Article> raw = new ArrayList<>();
    final List<Map.Entry<String, byte[]>> seen = new ArrayList<>();
    Consumer<Article> afterPublishing = article -> {};
    private final Web web = new Web("test", true, clock);

    /** One instance of the service. A second one on the same rig is a restart or a twin. */
    final class Fetcher {
        final ListLog log = new ListLog(seen);
        private final List<Poller> pollers = new ArrayList<>();

        final Withdrawals withdrawals;

        private Fetcher(Station station) throws FetchException {
            FetchState state = new FetchState(log, clock);
            withdrawals = new Withdrawals(state, clock, raw::add);
            Deduplicator deduplicator = new Deduplicator(state, station::channels, article -> {
                log.failIfAway();
                raw.add(article);
                afterPublishing.accept(article);
            });
            for (SourceConfig source : station.sources()) {
                SourceFactory sources = new SourceFactory(web, state, clock);
                pollers.add(new Poller(
                        source, sources.open(source), () -> station, sources, deduplicator, new SimpleMeterRegistry()));
            }
        }

        /** Polls what is due, and returns the first source's status. */
        SourceStatus tick() {
            pollers.forEach(poller -> poller.pollIfDue(Runnable::run, () -> true));
            return pollers.get(0).status();
        }

        SourceStatus after(Duration wait) {
            clock.advance(wait);
            return tick();
        }

        void withdraw(String id) {
            withdrawals.publish(Article.withdrawalOf(id));
        }

        SourceStatus again() {
            return after(Duration.ofMinutes(15));
        }

        SourceStatus onRequest() {
            pollers.forEach(Poller::request);
            return tick();
        }
    }

    /** In the text, SITE stands for the address of the site. */
    Fetcher station(String yaml) {
        try {
            return new Fetcher(
                    new StationFile(Map.of()).parse(yaml.replace("SITE", site.url("")), "station.yaml", Path.of("")));
        } catch (FetchException e) {
            throw new UncheckedIOException(e);
        }
    }

    Fetcher source(String keys) {
        return station("sources: [{id: s, " + keys + (keys.contains("SITE") ? ", pace: 0" : "") + "}]");
    }

    void forgetWhatTheFirstReleaseDidNotNote() {
        seen.replaceAll(note -> {
            JsonNode json = Json.read(note.getValue(), JsonNode.class);
            if (json.path("sighting") instanceof ObjectNode sighting) {
                sighting.retain("source", "articleId", "link", "aliases");
            }
            return Map.entry(note.getKey(), Json.bytes(json));
        });
    }

    List<String> titles() {
        return raw.stream().map(Article::title).toList();
    }

    @Override
    public void close() {
        web.close();
        site.close();
    }
}
