package io.ryry.audio.store;

import io.ryry.input.Printable;
import io.ryry.service.OutageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.BucketAlreadyExistsException;
import software.amazon.awssdk.services.s3.model.BucketAlreadyOwnedByYouException;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** The station's bucket. Whatever goes wrong with the server is an {@link OutageException}. Thread-safe. */
public final class Bucket implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Bucket.class);
    private static final int NOT_FOUND = 404;
    private static final int PRECONDITION_FAILED = 412;
    private static final int BEYOND_THE_END = 416;
    private static final int NOT_IMPLEMENTED = 501;
    private static final int PROBES_PUT_OFF = 30;
    private static final int REASON_CHARS = 300;
    /** A socket has no time-out for writes, so an upload gets one more spell of patience for so many bytes. */
    private static final long BYTES_PER_SPELL = 5_000_000;

    private final S3Settings settings;
    private final S3Client s3;
    // Apart, because a full disk refuses writes while reads go on.
    private final AtomicReference<@Nullable String> readProblem = new AtomicReference<>();
    private final AtomicReference<@Nullable String> writeProblem = new AtomicReference<>();
    private final AtomicInteger probesPutOff = new AtomicInteger();
    private volatile ConditionalPut conditionalPut = ConditionalPut.UNKNOWN;

    /** What the server makes of {@code If-None-Match: *}. */
    private enum ConditionalPut {
        UNKNOWN,
        OBEYED,
        IGNORED,
        REFUSED
    }

    public record Entry(String key, long bytes, Instant modified) {}

    public Bucket(S3Settings settings) {
        this.settings = settings;
        this.s3 = settings.connect();
    }

    public void put(String key, String type, long bytes, Supplier<InputStream> content) {
        requireConditionalPut();
        call(writeProblem, () -> upload(key, type, bytes, content, null));
    }

    public void put(String key, String type, byte[] content) {
        put(key, type, content.length, () -> new ByteArrayInputStream(content));
    }

    /** Writes the document unless the key is taken, and tells whether it did. Of several writers only one wins. */
    public boolean create(String key, byte[] json) {
        requireConditionalPut();
        return uploadIfAbsent(key, StoredJson.TYPE, json);
    }

    public Optional<byte[]> get(String key) {
        return call(readProblem, () -> unlessMissing(() -> download(key, null)));
    }

    /** Exactly these bytes of the object; empty if it is gone or too short. */
    public Optional<byte[]> get(String key, long offset, int length) {
        String range = "bytes=" + offset + "-" + (offset + length - 1);
        return call(readProblem, () -> unlessMissing(() -> download(key, range)))
                .filter(bytes -> bytes.length == length);
    }

    public Optional<Long> size(String key) {
        return call(
                readProblem,
                () -> unlessMissing(() -> s3.headObject(
                                head -> head.bucket(settings.bucket()).key(key))
                        .contentLength()));
    }

    /** Visits the objects in the order of their keys, holding one page of them at a time. */
    public void list(String prefix, Consumer<Entry> visitor) {
        String next = null;
        do {
            String token = next;
            var page = call(
                    readProblem,
                    () -> s3.listObjectsV2(list ->
                            list.bucket(settings.bucket()).prefix(prefix).continuationToken(token)));
            page.contents().stream()
                    .filter(object -> !object.key().endsWith("/"))
                    .forEach(object -> visitor.accept(new Entry(object.key(), object.size(), object.lastModified())));
            next = Boolean.TRUE.equals(page.isTruncated()) ? page.nextContinuationToken() : null;
        } while (next != null);
    }

    public void delete(String key) {
        call(
                readProblem,
                () -> s3.deleteObject(delete -> delete.bucket(settings.bucket()).key(key)));
    }

    /** Why the last read or the last write failed. */
    public Optional<String> outage() {
        return Optional.ofNullable(readProblem.get())
                .or(() -> conditionalPut == ConditionalPut.REFUSED ? Optional.of(refused()) : Optional.empty())
                .or(() -> Optional.ofNullable(writeProblem.get()));
    }

    /** What the server lacks that a single instance can do without. */
    public Optional<String> warning() {
        return conditionalPut == ConditionalPut.IGNORED
                ? Optional.of("S3 at " + settings + " ignores the conditional put (If-None-Match), so two audio"
                        + " instances would overwrite each other's editions: run only one")
                : Optional.empty();
    }

    /**
     * Tries the server's conditional put, at first and after a failed write, even if there is nothing to write. A
     * server that lacks it is asked again only at every so many calls.
     */
    public void probeWrites() {
        if (conditionalPut == ConditionalPut.REFUSED && probesPutOff.incrementAndGet() % PROBES_PUT_OFF != 0) {
            throw new OutageException(refused());
        }
        if (conditionalPut == ConditionalPut.UNKNOWN
                || conditionalPut == ConditionalPut.REFUSED
                || writeProblem.get() != null) {
            String type = "application/octet-stream";
            byte[] content = new byte[1];
            call(writeProblem, () -> upload(ObjectKeys.PROBE, type, 1, () -> new ByteArrayInputStream(content), null));
            boolean overwrote = uploadIfAbsent(ObjectKeys.PROBE, type, content);
            conditionalPut = overwrote ? ConditionalPut.IGNORED : ConditionalPut.OBEYED;
            warning().ifPresent(LOG::warn);
        }
    }

    @Override
    public void close() {
        s3.close();
    }

    /** Audio whose record cannot follow it would be uploaded again at every try. */
    private void requireConditionalPut() {
        if (conditionalPut == ConditionalPut.REFUSED) {
            throw new OutageException(refused());
        }
    }

    private String refused() {
        return "S3 at " + settings + " lacks the conditional put (If-None-Match is not implemented), which ryry needs:"
                + " use another server";
    }

    private boolean uploadIfAbsent(String key, String type, byte[] content) {
        try {
            return call(
                    writeProblem,
                    () -> upload(key, type, content.length, () -> new ByteArrayInputStream(content), "*"));
        } catch (OutageException e) {
            if (e.getCause() instanceof S3Exception refusal && refusal.statusCode() == NOT_IMPLEMENTED) {
                conditionalPut = ConditionalPut.REFUSED;
                throw new OutageException(refused(), refusal);
            }
            throw e;
        }
    }

    private boolean upload(
            String key, String type, long bytes, Supplier<InputStream> content, @Nullable String ifNoneMatch) {
        Duration limit = settings.patience().multipliedBy(1 + bytes / BYTES_PER_SPELL);
        try {
            s3.putObject(
                    put -> put.bucket(settings.bucket())
                            .key(key)
                            .ifNoneMatch(ifNoneMatch)
                            .overrideConfiguration(call -> call.apiCallTimeout(limit)),
                    RequestBody.fromContentProvider(content::get, bytes, type));
            return true;
        } catch (S3Exception e) {
            if (ifNoneMatch != null && e.statusCode() == PRECONDITION_FAILED) {
                return false;
            }
            throw e;
        }
    }

    private byte[] download(String key, @Nullable String range) {
        try (ResponseInputStream<GetObjectResponse> in =
                s3.getObject(get -> get.bucket(settings.bucket()).key(key).range(range))) {
            byte[] bytes = in.readAllBytes();
            Long promised = in.response().contentLength();
            if (promised != null && promised != bytes.length) {
                throw new IOException("the reply broke off");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> Optional<T> unlessMissing(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (NoSuchBucketException e) {
            throw e;
        } catch (S3Exception e) {
            if (e.statusCode() == NOT_FOUND || e.statusCode() == BEYOND_THE_END) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private <T> T call(AtomicReference<@Nullable String> problem, Supplier<T> request) {
        try {
            T result = inBucket(request);
            problem.set(null);
            return result;
        } catch (SdkException | UncheckedIOException e) {
            String reason = "S3 at " + settings + (e instanceof S3Exception ? " refuses: " : " is away: ") + reason(e);
            problem.set(reason);
            throw new OutageException(reason, e);
        }
    }

    private <T> T inBucket(Supplier<T> request) {
        try {
            return request.get();
        } catch (NoSuchBucketException missing) {
            try {
                s3.createBucket(create -> create.bucket(settings.bucket()));
            } catch (BucketAlreadyOwnedByYouException | BucketAlreadyExistsException e) {
                // Another thread or instance was first. If the bucket is a stranger's, the request will say so.
            }
            return request.get();
        }
    }

    private static String reason(Throwable failure) {
        if (failure instanceof S3Exception refusal && refusal.awsErrorDetails() != null) {
            var details = refusal.awsErrorDetails();
            return plain("HTTP " + refusal.statusCode()
                    + (details.errorCode() == null ? "" : " " + details.errorCode() + ", " + details.errorMessage()));
        }
        Throwable cause = failure.getCause();
        return cause == null ? plain(Objects.requireNonNullElse(failure.getMessage(), "no answer")) : reason(cause);
    }

    private static String plain(String reason) {
        return Printable.line(Printable.shorten(reason, REASON_CHARS));
    }
}
