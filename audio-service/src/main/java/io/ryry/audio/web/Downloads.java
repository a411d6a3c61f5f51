package io.ryry.audio.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.audio.edition.Edition;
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
import java.util.function.BiConsumer;
import java.util.function.Function;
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
    private final WorkerExecutor encoder;
    private final EditionMp3s mp3s = new EditionMp3s(this::read);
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
        // One thread, so that podcast apps cannot take every core.
        this.encoder = vertx.createSharedWorkerExecutor("mp3", 1);
        this.places = new Semaphore(maxDownloads);
        this.stall = stall;
        Gauge.builder("ryry.downloads", () -> maxDownloads - places.availablePermits())
                .register(metrics);
    }

    void serve(RoutingContext context, File file) {
        serve(context, file, (spans, head) -> start(context, spans, head, spans, readers, this::read));
    }

    void serveMp3(RoutingContext context, String name, Edition edition) {
        List<ObjectSpan> whole =
                List.of(new ObjectSpan(name, 0, EditionMp3s.of(edition).bytes()));
        serve(
                context,
                new File(name, "audio/mpeg", edition.cut(), whole),
                (spans, head) ->
                        start(context, spans, head, edition.audio(), encoder, span -> mp3s.read(edition, span)));
    }

    private void serve(RoutingContext context, File file, BiConsumer<List<ObjectSpan>, Runnable> start) {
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
            start.accept(range.cut(file.spans()), head);
        }
    }

    private void start(
            RoutingContext context,
            List<ObjectSpan> spans,
            Runnable head,
            List<ObjectSpan> needed,
            WorkerExecutor workers,
            Function<ObjectSpan, byte[]> source) {
        if (!places.tryAcquire()) {
            throw new ProblemException(503, "the station is serving all the downloads that it can take");
        }
        ObjectPins.Pin pin = pins.pin(needed.stream().map(ObjectSpan::key).toList());
        new Download(context, source, workers, spans, head, stall, () -> {
                    pin.close();
                    places.release();
                })
                .start();
    }

    private byte[] read(ObjectSpan span) {
        return bucket.get(span.key(), span.offset(), (int) span.length())
                .orElseThrow(() -> new ProblemException(404, "the file has been removed"));
    }

    private static boolean isCached(HttpServerRequest request, String tag, String modified) {
        String tags = request.getHeader("If-None-Match");
        return tags == null
                ? modified.equals(request.getHeader("If-Modified-Since"))
                : tags.strip().equals("*") || tags.contains(tag);
    }
}
