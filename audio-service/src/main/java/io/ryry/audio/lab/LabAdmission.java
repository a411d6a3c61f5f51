package io.ryry.audio.lab;

import io.netty.util.NetUtil;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.audio.web.ErrorReplies;
import io.ryry.service.ProblemException;
import io.vertx.core.Vertx;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets requests into the lab. One keeps its turn until its work is done and its reply has gone, or its time is up. */
@Singleton
final class LabAdmission {
    private static final String REPLY = LabAdmission.class.getName();
    private static final int MOST_PER_MINUTE = 6000;
    /** A household or a server is given a whole /64 of IPv6. */
    private static final int NETWORK_BYTES = 8;

    private final LabRateLimiter rateLimiter;
    private final Duration patience;

    interface Work<T> {
        /** Long work asks {@code spent}, and winds up when it says so. */
        T run(BooleanSupplier spent) throws IOException;
    }

    LabAdmission(
            Clock clock,
            @ConfigProperty(name = "ryry.lab.requests-per-minute", defaultValue = "60") int perMinute,
            @ConfigProperty(name = "ryry.lab.patience", defaultValue = "60s") Duration patience) {
        if (perMinute < 1 || perMinute > MOST_PER_MINUTE) {
            throw new ConfigurationException("RYRY_LAB_REQUESTS_PER_MINUTE must be from 1 to " + MOST_PER_MINUTE);
        }
        if (patience.toSeconds() < 1) {
            throw new ConfigurationException("RYRY_LAB_PATIENCE must be 1s or more");
        }
        this.rateLimiter = new LabRateLimiter(clock, perMinute);
        this.patience = patience;
    }

    void install(@Observes Router router) {
        router.route("/lab").order(0).handler(context -> context.reroute("/lab/index.html"));
        router.post("/api/lab/*").order(0).handler(this::watch);
    }

    <T> T admit(RoutingContext context, Work<T> work) {
        String client = client(context.request().remoteAddress());
        CompletableFuture<Void> replied = Objects.requireNonNull(context.get(REPLY));
        rateLimiter.take(client);
        long began = System.nanoTime();
        Duration before = processorTime();
        // The last third of the time is kept for the reply.
        BooleanSupplier spent = () -> System.nanoTime() - began > patience.toNanos() / 3 * 2
                || processorTime().minus(before).compareTo(LabLimits.PROCESSOR_TIME) > 0;
        try {
            return work.run(spent);
        } catch (IOException e) {
            throw new ProblemException(400, "the upload broke off");
        } finally {
            Duration used = processorTime().minus(before);
            var unused = replied.thenRun(() -> rateLimiter.giveBack(client, used));
        }
    }

    static String client(SocketAddress remote) {
        try {
            // This looks nothing up, and turns an IPv4 address in IPv6 dress back into four bytes.
            byte[] bytes = InetAddress.getByAddress(NetUtil.createByteArrayFromIpAddressString(remote.host()))
                    .getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, NETWORK_BYTES));
        } catch (UnknownHostException namedByAProxy) {
            return "unknown";
        }
    }

    private static Duration processorTime() {
        return Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }

    /** Runs on the event loop, where the end of the reply cannot be missed. */
    private void watch(RoutingContext context) {
        CompletableFuture<Void> replied = new CompletableFuture<>();
        Vertx vertx = context.vertx();
        long timer = vertx.setTimer(patience.toMillis(), id -> {
            ErrorReplies.hangUp(context);
            replied.complete(null);
        });
        context.addEndHandler(outcome -> {
            vertx.cancelTimer(timer);
            replied.complete(null);
        });
        context.put(REPLY, replied).next();
    }
}
