package io.ryry.cli.launch;

import io.ryry.cli.station.Health;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts the children, replaces one that dies or hangs, and stops them in order. */
final class Supervisor {
    private static final Duration START_LIMIT = Duration.ofMinutes(10);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);
    private static final Duration LIVENESS_EVERY = Duration.ofSeconds(60);
    /** The silences together must outlast a restart on a slow board. */
    private static final Duration AFTER_SILENCE = Duration.ofSeconds(30);

    private static final Duration AFTER_FAILED_LAUNCH = Duration.ofSeconds(15);
    static final int MOST_SILENCES = 4;
    private static final long TICK_MS = 200;
    private static final long IDLE_TICK_MS = 1000;

    private final Map<StationProcess, ChildProcess> children = new EnumMap<>(StationProcess.class);
    private final Map<StationProcess, Long> restartAt = new EnumMap<>(StationProcess.class);
    private final Map<StationProcess, Integer> silences = new EnumMap<>(StationProcess.class);
    private final Ports ports;
    private final Consumer<String> say;
    private final Semaphore ended = new Semaphore(0);
    private long nextLivenessNanos = System.nanoTime() + LIVENESS_EVERY.toNanos();
    private volatile boolean stopping;

    Supervisor(List<ChildProcess> children, Ports ports, Consumer<String> say) {
        children.forEach(child -> this.children.put(child.part(), child));
        this.ports = ports;
        this.say = say;
    }

    boolean isStopping() {
        return stopping;
    }

    @Nullable
    Long pid(StationProcess part) {
        return child(part).pid();
    }

    /**
     * Returns once every part is at work, or the station is being stopped. A part that dies first fails the start. On a
     * full disk the transmitter is enough: it can send what is queued and be stopped, and the rest follows with room.
     */
    void start(BooleanSupplier diskIsFull) throws IOException, InterruptedException {
        long began = System.nanoTime();
        List<ChildProcess> waiting = new ArrayList<>(children.values());
        for (ChildProcess child : waiting) {
            launch(child);
        }
        while (!waiting.isEmpty() && !stopping) {
            boolean full = diskIsFull.getAsBoolean();
            for (ChildProcess child : children.values()) {
                if (!child.isAlive() && !stopping && (!full || child.part() == StationProcess.TRANSMITTER)) {
                    throw new IOException(child.ending());
                }
            }
            if (full
                    && Health.of(ports.url(StationProcess.TRANSMITTER), "/q/health/live")
                            .answers()) {
                return;
            }
            // No service is ready before the broker, and asking costs them time, so they are asked in order.
            while (!waiting.isEmpty() && atWork(waiting.get(0).part())) {
                say.accept(String.format(
                        Locale.ROOT,
                        "  %-11s ready after %.1f s",
                        waiting.remove(0).part(),
                        (System.nanoTime() - began) / 1e9));
            }
            if (!waiting.isEmpty()) {
                if (System.nanoTime() - began > START_LIMIT.toNanos()) {
                    throw new IOException(waiting.get(0).part() + " was not ready after " + START_LIMIT.toMinutes()
                            + " minutes; see its log");
                }
                Thread.sleep(TICK_MS);
            }
        }
    }

    /** Waits a moment, or until a child ends, and does what is due. Returns whether a child was replaced. */
    boolean tick() throws InterruptedException {
        if (ended.tryAcquire(restartAt.isEmpty() ? IDLE_TICK_MS : TICK_MS, TimeUnit.MILLISECONDS)) {
            ended.drainPermits();
        }
        if (System.nanoTime() - nextLivenessNanos > 0) {
            for (ChildProcess service : children(true)) {
                endIfHung(service);
            }
            nextLivenessNanos = System.nanoTime() + (silences.isEmpty() ? LIVENESS_EVERY : AFTER_SILENCE).toNanos();
        }
        boolean replaced = false;
        for (ChildProcess child : children.values()) {
            replaced |= !child.isAlive() && !stopping && replace(child);
        }
        return replaced;
    }

    /** The services go first, while the broker and the store can still take their last writes. */
    synchronized void stop() throws InterruptedException {
        stopping = true;
        for (List<ChildProcess> group : List.of(children(true), children(false))) {
            group.forEach(ChildProcess::askToStop);
            for (ChildProcess child : group) {
                child.awaitOrKill(STOP_PATIENCE);
            }
        }
    }

    private synchronized void launch(ChildProcess child) throws IOException {
        if (!stopping) {
            var unused = child.start().onExit().thenRun(ended::release);
        }
    }

    private boolean replace(ChildProcess child) throws InterruptedException {
        StationProcess part = child.part();
        Long due = restartAt.get(part);
        if (due == null) {
            Duration pause = child.pauseBeforeRestart();
            say.accept(
                    child.ending() + "; starting it again" + (pause.isZero() ? "" : " in " + pause.toSeconds() + " s"));
            due = System.nanoTime() + pause.toNanos();
            restartAt.put(part, due);
        }
        if (System.nanoTime() - due < 0) {
            return false;
        }
        try {
            launch(child);
            restartAt.remove(part);
            silences.remove(part);
            return true;
        } catch (IOException e) {
            say.accept(part + " cannot be started: " + e.getMessage());
            restartAt.put(part, System.nanoTime() + AFTER_FAILED_LAUNCH.toNanos());
            return false;
        }
    }

    /** A service that answers ends itself when it is not live, and knows better than to do so while Kafka is away. */
    void endIfHung(ChildProcess service) throws InterruptedException {
        StationProcess part = service.part();
        if (!service.isAlive() || Health.of(ports.url(part), "/q/health/live").answers()) {
            silences.remove(part);
        } else if (silences.merge(part, 1, Integer::sum) >= MOST_SILENCES) {
            say.accept(part + " is not live: no answer");
            service.askToStop();
            service.awaitOrKill(STOP_PATIENCE);
        }
    }

    /** A transmitter whose port is away keeps looking for it; the rest of the station need not wait. */
    private boolean atWork(StationProcess part) {
        if (!part.isService()) {
            return ports.accepts(part);
        }
        Health health = Health.of(ports.url(part), "/q/health/ready");
        return part == StationProcess.TRANSMITTER
                ? health.answers() && !health.problems().containsKey("kafka")
                : health.up();
    }

    private List<ChildProcess> children(boolean services) {
        return children.values().stream()
                .filter(child -> child.part().isService() == services)
                .toList();
    }

    private ChildProcess child(StationProcess part) {
        return Objects.requireNonNull(children.get(part));
    }
}
