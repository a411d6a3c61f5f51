package io.ryry.service;

import io.ryry.wire.Json;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells a page where a browser finds the pages of the other services, for shared/pages.js. */
@Singleton
final class PageAddresses {
    private final String json;

    /** @param listenPort compose's RYRY_PORT, in which a host's address may stand before the port */
    PageAddresses(
            ServiceSettings service,
            @ConfigProperty(name = "ryry.listen-url") Optional<String> listen,
            @ConfigProperty(name = "ryry.listen-port") Optional<String> listenPort,
            @ConfigProperty(name = "ryry.newsroom-url") Optional<String> newsroom,
            @ConfigProperty(name = "ryry.console-url") Optional<String> console) {
        Map<String, String> addresses = new TreeMap<>();
        listen.or(() -> listenPort.map(
                        port -> "http://" + port.replaceFirst("^(0\\.0\\.0\\.0:)?(?=\\d+$)", "127.0.0.1:")))
                .ifPresent(url -> addresses.put("audio", url));
        newsroom.ifPresent(url -> addresses.put("fetcher", url));
        console.ifPresent(url -> addresses.put("transmitter", url));
        json = Json.text(Map.of("service", service.name(), "addresses", addresses));
    }

    void install(@Observes Router router) {
        router.get("/shared/pages.json")
                .handler(context -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                        .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                        .end(json));
    }
}
