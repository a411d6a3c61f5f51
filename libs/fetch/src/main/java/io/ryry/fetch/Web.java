package io.ryry.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.Durations;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.zip.GZIPInputStream;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.net.URIAuthority;
import org.jspecify.annotations.Nullable;

/** Fetches documents over HTTP within limits of time, size, pace and place. One instance serves all threads. */
public final class Web implements AutoCloseable {
    private static final int MAX_REDIRECTS = 10;
    private static final int ERROR_BYTES = 8 * 1024;
    private static final int LARGE_BYTES = 1024 * 1024;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final boolean offline;
    private final Clock clock;
    private final Clients clients;
    private final HostPacer pacer = new HostPacer();
    private final ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "fetch-timeouts");
        thread.setDaemon(true);
        return thread;
    });
    // Reading takes several times a document's size, so only one large and one small document are read at a time.
    private final Lock largeReader = new ReentrantLock(true);
    private final Lock smallReader = new ReentrantLock(true);

    /** The limit holds after decompression. */
    public record Request(URI url, Visit visit, String accept, int limitBytes, Validators validators) {
        @Override
        public String toString() {
            return "Request[" + Urls.origin(url) + "]";
        }
    }

    /** Has its say before each request of a chain of redirects. */
    interface Gate {
        void pass(URI url) throws FetchException;
    }

    /** One exchange: a redirect, a document, or neither if nothing has changed. */
    private record Step(@Nullable URI next, @Nullable Reply reply) {}

    /** Uses no proxy. Offline, whatever is not on this machine is refused without a look-up. */
    public Web(String version, boolean offline, Clock clock) {
        this(version, offline, clock, Map.of());
    }

    /** Uses the proxies that {@code http_proxy}, {@code https_proxy} and {@code no_proxy} name in the environment. */
    public Web(String version, boolean offline, Clock clock, Map<String, String> environment) {
        this(version, offline, clock, environment, InetAddress::getAllByName);
    }

    Web(String version, boolean offline, Clock clock, Map<String, String> environment, Connections.Names names) {
        this.offline = offline;
        this.clock = clock;
        clients = new Clients("ryry/" + version + " (radioteletype news station)", new Proxies(environment), names);
        alarms.setRemoveOnCancelPolicy(true);
    }

    public boolean reaches(URI url) {
        return !offline || Addresses.isThisMachine(url);
    }

    /** What the reader makes of the document; empty if the request is conditional and nothing has changed. */
    public <T> Optional<T> get(Request request, BiFunction<byte[], Reply, T> reader) throws FetchException {
        return get(request, url -> {}, reader);
    }

    <T> Optional<T> get(Request request, Gate gate, BiFunction<byte[], Reply, T> reader) throws FetchException {
        URI url = request.url();
        long nanosLeft = request.visit().timeout().toNanos();
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            if (!reaches(url)) {
                throw new FetchException(Urls.hostAndPort(url) + " is not on this machine, and the station is offline");
            }
            gate.pass(url);
            pacer.await(Urls.hostAndPort(url), request.visit().paceFor(url));
            long start = System.nanoTime();
            try (SpooledBody body = new SpooledBody()) {
                Step step = exchange(url, request, nanosLeft, body);
                if (step.next() == null) {
                    return step.reply() == null ? Optional.empty() : Optional.of(read(body, step.reply(), reader));
                }
                url = step.next();
            } catch (FetchException e) {
                throw e;
            } catch (IOException e) {
                throw new FetchException(FailureReasons.failure(Urls.hostAndPort(url), e));
            }
            nanosLeft -= System.nanoTime() - start;
        }
        throw new FetchException(
                Urls.hostAndPort(request.url()) + " redirects in a loop, or more than " + MAX_REDIRECTS + " times");
    }

    void pace(String key, Duration gap) throws FetchException {
        pacer.await(key, gap);
    }

    private <T> T read(SpooledBody body, Reply reply, BiFunction<byte[], Reply, T> reader) throws IOException {
        Lock turn = body.size() > LARGE_BYTES ? largeReader : smallReader;
        turn.lock();
        try {
            return reader.apply(body.bytes(), reply);
        } finally {
            turn.unlock();
        }
    }

    private Step exchange(URI url, Request request, long nanosLeft, SpooledBody body) throws FetchException {
        Visit visit = request.visit();
        HttpGet get = message(url, request);
        Future<?> alarm = alarms.schedule(get::cancel, nanosLeft, TimeUnit.NANOSECONDS);
        try {
            ClassicHttpResponse response = clients.open(url, get, visit.allowPrivate() || visit.isHome(url));
            Step step = step(url, request, response, body);
            if (get.isCancelled()) {
                // A body that ends with its connection looks complete when the alarm has closed that.
                throw new IOException();
            }
            return step;
        } catch (FetchException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            String server = Urls.hostAndPort(url);
            throw get.isCancelled()
                    ? FetchException.timeout(
                            server + " timed out: no complete reply within " + Durations.format(visit.timeout()))
                    : new FetchException(FailureReasons.failure(server, e));
        } finally {
            alarm.cancel(false);
            // Closing the response would first read it to its end, which an endless one never has.
            get.cancel();
        }
    }

    private Step step(URI url, Request request, ClassicHttpResponse response, SpooledBody body) throws IOException {
        ReplyHeaders headers = new ReplyHeaders(response);
        int status = response.getCode();
        String server = clients.server(url);
        if (REDIRECTS.contains(status) && !headers.value("Location").isEmpty()) {
            String location = new String(headers.value("Location").getBytes(ISO_8859_1), UTF_8);
            try {
                return new Step(Urls.resolve(url, location), null);
            } catch (FetchException e) {
                throw e.saying(server + " redirects elsewhere, but " + e.reason());
            }
        }
        if (status == 304 && !request.validators().equals(Validators.NONE)) {
            return new Step(null, null);
        }
        if (status < 200 || status > 299) {
            Duration retryAfter = headers.retryAfter(clock.instant());
            throw new FetchException(
                    FailureReasons.status(server, status, retryAfter), status, retryAfter, start(response));
        }
        if (!body.fill(content(response), request.limitBytes())) {
            throw new FetchException(
                    server + " sent a reply that is too large: the limit is " + request.limitBytes() + " bytes");
        }
        String type = headers.value("Content-Type");
        return new Step(null, new Reply(url, type.isEmpty() ? null : type, headers.validators(), headers.maxAge()));
    }

    private static HttpGet message(URI url, Request request) {
        HttpGet get = new HttpGet("/");
        get.setScheme(url.getScheme());
        boolean portGiven = !Urls.host(url).equals(Urls.hostAndPort(url));
        get.setAuthority(new URIAuthority(Urls.host(url).replaceAll("[\\[\\]]", ""), portGiven ? Urls.port(url) : -1));
        get.setPath(Urls.pathAndQuery(url).replaceFirst("^/+", "/"));
        get.addHeader("Accept", request.accept());
        get.addHeader("Connection", "close");
        if (!request.validators().etag().isEmpty()) {
            get.addHeader("If-None-Match", request.validators().etag());
        }
        if (!request.validators().lastModified().isEmpty()) {
            get.addHeader("If-Modified-Since", request.validators().lastModified());
        }
        String authority = request.visit().home().getRawAuthority();
        if (authority.contains("@") && request.visit().isHome(url)) {
            String user = URLDecoder.decode(
                    authority.substring(0, authority.lastIndexOf('@')).replace("+", "%2B"), UTF_8);
            get.addHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
        }
        return get;
    }

    /** Some servers compress without saying so, or twice. */
    private static InputStream content(ClassicHttpResponse response) throws IOException {
        if (response.getEntity() == null) {
            return InputStream.nullInputStream();
        }
        PushbackInputStream in = new PushbackInputStream(response.getEntity().getContent(), 2);
        byte[] mark = in.readNBytes(2);
        in.unread(mark);
        return mark.length == 2 && mark[0] == 0x1F && mark[1] == (byte) 0x8B ? new GZIPInputStream(in) : in;
    }

    private static byte[] start(ClassicHttpResponse response) {
        try {
            return content(response).readNBytes(ERROR_BYTES);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    @Override
    public void close() {
        clients.close();
        alarms.shutdown();
    }
}
