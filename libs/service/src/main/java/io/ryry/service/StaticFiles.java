package io.ryry.service;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages in META-INF/resources from memory. Vert.x would copy each to a cache folder first, and on a full
 * disk serve empty copies, the console's emergency stop among them.
 */
@Singleton
final class StaticFiles {
    /** After the services' own routes, and just ahead of the handler of Quarkus. */
    private static final int ORDER = 999;

    private static final Pattern FILE = Pattern.compile("(?:/[\\w-]{1,64}){1,8}(?:\\.[\\w-]{1,64}){1,4}");

    private final Map<String, Content> files = new ConcurrentHashMap<>();

    private record Content(Buffer bytes, String type, String tag) {}

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(this::serve);
    }

    private void serve(RoutingContext context) {
        HttpMethod method = context.request().method();
        String path = context.normalizedPath() + (context.normalizedPath().endsWith("/") ? "index.html" : "");
        Content file = (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD))
                        && FILE.matcher(path).matches()
                ? files.computeIfAbsent(path, StaticFiles::load)
                : null;
        if (file == null) {
            context.next();
            return;
        }
        HttpServerResponse response =
                context.response().putHeader(HttpHeaders.ETAG, file.tag()).putHeader("Cache-Control", "no-cache");
        if (file.tag().equals(context.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
            response.setStatusCode(304).end();
            return;
        }
        response.putHeader(HttpHeaders.CONTENT_TYPE, file.type())
                .putHeader(
                        HttpHeaders.CONTENT_LENGTH, String.valueOf(file.bytes().length()))
                .end(method.equals(HttpMethod.HEAD) ? Buffer.buffer() : file.bytes());
    }

    private static @Nullable Content load(String path) {
        try (InputStream in =
                Thread.currentThread().getContextClassLoader().getResourceAsStream("META-INF/resources" + path)) {
            if (in == null) {
                return null;
            }
            byte[] bytes = in.readAllBytes();
            CRC32 sum = new CRC32();
            sum.update(bytes);
            String type = switch (path.substring(path.lastIndexOf('.') + 1)) {
                case "css" -> "text/css";
                case "js" -> "text/javascript";
                case "woff2" -> "font/woff2";
                default ->
                    Objects.requireNonNullElse(
                            URLConnection.guessContentTypeFromName(path), "application/octet-stream");
            };
            return new Content(
                    Buffer.buffer(bytes),
                    type.startsWith("text/") ? type + ";charset=UTF-8" : type,
                    "\"" + Long.toHexString(sum.getValue()) + "\"");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
