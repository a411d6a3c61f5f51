package io.ryry.audio.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.service.Problem;
import io.ryry.service.ProblemException;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Serves files that never change out of the bucket, with ranges and validators, and bounds how many at a time. */
@Singleton
final class Downloads {
    private static final int READERS = 6;
    private static final String FOR_EVER = "public, max-age=31536000, immutable";
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private final Bucket bucket;
    private final ObjectPins pins;
    private final WorkerExecutor readers;
    private final Semaphore places;
    private final Duration stall;

    /** The name is unique to the content, so it is also the entity tag. */
    record File(String name, String type, Instant made, List<ObjectSpan> spans) {}

    Downloads(
            Bucket bucket,
            ObjectPins pins,
            Vertx vertx,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.max-downloads", defaultValue = "200") int maxDownloads,
            @ConfigProperty(name = "ryry.download-stall", defaultValue = "2m") Duration stall) {
        this.bucket = bucket;
        this.pins = pins;
        this.readers = vertx.createSharedWorkerExecutor("downloads", READERS);
        this.places = new Semaphore(maxDownloads);
        this.stall = stall;
        Gauge.builder("ryry.downloads", () -> maxDownloads - places.availablePermits())
                .register(metrics);
    }

    void serve(RoutingContext context, File file) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response();
        long size = file.spans().stream().mapToLong(ObjectSpan::length).sum();
        String tag = '"' + file.name() + '"';
        String modified = HTTP_DATE.format(file.made());
        Map<String, String> headers = new HashMap<>(
                Map.of("ETag", tag, "Last-Modified", modified, "Cache-Control", FOR_EVER, "Accept-Ranges", "bytes"));
        if (isCached(request, tag, modified)) {
            response.headers().addAll(headers);
            response.setStatusCode(304).end();
            return;
        }
        String ifRange = request.getHeader("If-Range");
        Optional<ByteRange> asked = Optional.ofNullable(request.getHeader("Range"))
                .filter(range -> ifRange == null || ifRange.equals(tag) || ifRange.equals(modified))
                .flatMap(range -> ByteRange.parse(range, size));
        ByteRange range = asked.orElse(new ByteRange(0, size));
        if (asked.isPresent() && range.length() == 0) {
            Problem.of(416, "the file has " + size + " bytes")
                    .send(response.putHeader("Content-Range", "bytes */" + size));
            return;
        }
        asked.ifPresent(
                part -> headers.put("Content-Range", "bytes " + part.start() + "-" + (part.end() - 1) + "/" + size));
        headers.put("Content-Type", file.type());
        headers.put("Content-Length", String.valueOf(range.length()));
        headers.put("Content-Disposition", "inline; filename=\"" + file.name() + '"');
        Runnable head = () ->
                response.setStatusCode(asked.isPresent() ? 206 : 200).headers().addAll(headers);
        if (request.method().equals(HttpMethod.HEAD) || range.length() == 0) {
            head.run();
            response.end();
        } else {
            start(context, range.cut(file.spans()), head);
        }
    }

    private void start(RoutingContext context, List<ObjectSpan> spans, Runnable head) {
        if (!places.tryAcquire()) {
            throw new ProblemException(503, "the station is serving all the downloads that it can take");
        }
        ObjectPins.Pin pin = pins.pin(spans.stream().map(ObjectSpan::key).toList());
        new Download(context, bucket, readers, spans, head, stall, () -> {
                    pin.close();
                    places.release();
                })
                .start();
    }

    private static boolean isCached(HttpServerRequest request, String tag, String modified) {
        String tags = request.getHeader("If-None-Match");
        return tags == null
                ? modified.equals(request.getHeader("If-Modified-Since"))
                : tags.strip().equals("*") || tags.contains(tag);
    }
}
