package io.ryry.audio.web;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.audio.Channel;
import io.ryry.audio.Channels;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.live.LiveStreams;
import io.ryry.audio.live.StreamEncoding;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.service.StationWatch;
import io.ryry.wire.Chunk;
import io.ryry.wire.config.ChannelSettings;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Everything below {@code /channels}. These are plain Vert.x routes, because they need a socket's back-pressure; their
 * description is in META-INF/openapi.yaml.
 */
@Singleton
final class ListenerRoutes {
    private static final Pattern HOST =
            Pattern.compile("(?:[A-Za-z0-9._-]{1,253}|\\[[0-9A-Fa-f:.]{2,45}])(?::\\d{1,5})?");

    private final Channels channels;
    private final EditionFinder editions;
    private final Downloads downloads;
    private final LiveStreams live;
    private final StationWatch<ChannelSettings> station;
    private final Optional<String> publicUrl;

    ListenerRoutes(
            Channels channels,
            EditionFinder editions,
            Downloads downloads,
            LiveStreams live,
            StationWatch<ChannelSettings> station,
            @ConfigProperty(name = "ryry.public-url") Optional<String> publicUrl) {
        this.channels = channels;
        this.editions = editions;
        this.downloads = downloads;
        this.live = live;
        this.station = station;
        this.publicUrl = publicUrl.map(url -> url.replaceFirst("/$", ""));
        if (!this.publicUrl.map(url -> url.matches("https?://" + HOST)).orElse(true)) {
            throw new ConfigurationException(
                    "RYRY_PUBLIC_URL must be an address with no path, such as https://rtty.example.org");
        }
    }

    void install(@Observes Router router) {
        route(router, "latest\\.(?<kind>wav|mp3|txt)", this::latest);
        route(router, "editions/(?<name>[^/.]+)\\.(?<kind>wav|mp3|txt|json)", this::edition);
        route(router, "chunks/(?<name>[^/]+)", this::chunk);
        route(router, "live\\.wav", (context, channel) -> live(context, channel, StreamEncoding.WAV));
        route(router, "live\\.mp3", (context, channel) -> live(context, channel, StreamEncoding.MP3));
        route(router, "live\\.m3u", this::playlist);
        route(router, "podcast\\.xml", this::podcast);
    }

    private void route(Router router, String path, BiConsumer<RoutingContext, Channel> handler) {
        router.routeWithRegex("/channels/(?<channel>[^/]+)/" + path)
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(context ->
                        guarded(context, () -> handler.accept(context, channels.named(context.pathParam("channel")))));
    }

    private static void guarded(RoutingContext context, Runnable work) {
        try {
            if (!context.response().closed()) {
                work.run();
            }
        } catch (RuntimeException e) {
            ErrorReplies.fail(context, e);
        }
    }

    private void latest(RoutingContext context, Channel channel) {
        String location =
                new ChannelPaths(channel.id()).edition(EditionFinder.latest(channel), context.pathParam("kind"));
        context.response()
                .setStatusCode(302)
                .putHeader("Location", location)
                .putHeader("Cache-Control", "no-store")
                .putHeader("Content-Length", "0")
                .end();
    }

    private void edition(RoutingContext context, Channel channel) {
        Future.fromCompletionStage(
                        editions.named(channel, context.pathParam("name")),
                        context.vertx().getOrCreateContext())
                .onSuccess(edition -> guarded(context, () -> serve(context, channel, edition)))
                .onFailure(failure -> ErrorReplies.fail(context, failure));
    }

    private void serve(RoutingContext context, Channel channel, Edition edition) {
        String kind = context.pathParam("kind");
        String name = channel.id() + "-" + edition.name() + "." + kind;
        if (kind.equals("mp3")) {
            downloads.serveMp3(context, name, edition);
        } else {
            downloads.serve(context, file(name, edition, kind));
        }
    }

    private static Downloads.File file(String name, Edition edition, String kind) {
        return switch (kind) {
            case "wav" -> new Downloads.File(name, "audio/wav", edition.cut(), edition.audio());
            case "txt" -> new Downloads.File(name, "text/plain; charset=utf-8", edition.cut(), List.of(edition.text()));
            default -> new Downloads.File(name, "application/json", edition.cut(), List.of(edition.timing()));
        };
    }

    private void chunk(RoutingContext context, Channel channel) {
        String name = context.pathParam("name");
        channel.requireLoaded();
        Chunk chunk = channel.chunk(name)
                .orElseThrow(() -> new ProblemException(
                        404, "channel " + channel.id() + " has no chunk " + Printable.quote(name)));
        downloads.serve(
                context,
                new Downloads.File(
                        name, "audio/wav", chunk.rendered(), List.of(new ObjectSpan(chunk.key(), 0, chunk.bytes()))));
    }

    private void live(RoutingContext context, Channel channel, StreamEncoding encoding) {
        // The last header stops nginx from holding the stream back.
        HttpServerResponse response = context.response()
                .putHeader("Content-Type", encoding.mediaType())
                .putHeader("Cache-Control", "no-store")
                .putHeader("Accept-Ranges", "none")
                .putHeader("X-Accel-Buffering", "no");
        if (context.request().method().equals(HttpMethod.HEAD)) {
            response.end();
        } else {
            live.tuneIn(
                    channel,
                    encoding,
                    context.vertx().getOrCreateContext(),
                    response,
                    () -> ErrorReplies.hangUp(context));
        }
    }

    private void playlist(RoutingContext context, Channel channel) {
        send(
                context,
                "audio/x-mpegurl",
                "#EXTM3U\n#EXTINF:-1," + title(channel) + "\n" + origin(context)
                        + new ChannelPaths(channel.id()).file("live.mp3") + "\n");
    }

    private void podcast(RoutingContext context, Channel channel) {
        send(
                context,
                "application/rss+xml; charset=utf-8",
                Podcast.xml(
                        title(channel),
                        station.current().callsign(),
                        origin(context),
                        new ChannelPaths(channel.id()),
                        EditionFinder.kept(channel)));
    }

    private static void send(RoutingContext context, String type, String text) {
        context.response()
                .putHeader("Content-Type", type)
                .putHeader("Cache-Control", "no-store")
                .putHeader("Content-Length", String.valueOf(text.getBytes(StandardCharsets.UTF_8).length))
                .end(text);
    }

    private String title(Channel channel) {
        return station.current().callsign() + " " + channel.id();
    }

    /** A playlist and a feed are read away from where they came from, so their links must be whole. */
    private String origin(RoutingContext context) {
        return publicUrl.orElseGet(() -> {
            String host = context.request().getHeader("Host");
            if (host == null || !HOST.matcher(host).matches()) {
                throw new ProblemException(400, "the request needs a Host header with a host name");
            }
            return context.request().scheme() + "://" + host;
        });
    }
}
