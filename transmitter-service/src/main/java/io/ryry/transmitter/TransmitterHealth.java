package io.ryry.transmitter;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.ryry.service.HealthChecks;
import io.ryry.service.Meters;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.config.KeyerConfig.Ability;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** The transmitters' health and metrics. */
@Singleton
record TransmitterHealth(Transmitters transmitters) {
    private static final String PREFIX = "ryry.transmitter.";
    private static final String TAG = "transmitter";

    @Produces
    @Readiness
    @Singleton
    HealthCheck ports() {
        return HealthChecks.check(
                "transmitters",
                () -> transmitters.all().stream()
                        .flatMap(one -> Optional.ofNullable(one.outage()).map(why -> one.id() + ": " + why).stream())
                        .reduce((first, second) -> first + "; " + second)
                        .or(transmitters::problem));
    }

    @Produces
    @Liveness
    @Singleton
    HealthCheck threads() {
        return HealthChecks.check(
                "playout",
                () -> transmitters.isBroken()
                        ? Optional.of("a transmitter's thread has died or hung")
                        : Optional.empty());
    }

    void measure(@Observes StartupEvent event, MeterRegistry registry, TelnetPorts telnet) {
        Map<String, ToDoubleFunction<Transmitter>> gauges = Map.of(
                "queued",
                one -> one.status().queued(),
                "queued.seconds",
                one -> one.status().queuedSeconds(),
                "stalest.age.seconds",
                one -> Objects.requireNonNullElse(one.status().stalestAgeSeconds(), 0L)
                        .doubleValue(),
                "key.down.seconds",
                one -> one.status().keyDownSeconds(),
                "may.be.keyed",
                one -> one.status().mayBeKeyed() ? 1 : 0,
                "stopped",
                one -> one.status().stopped() ? 1 : 0,
                "enabled",
                one -> one.status().enabled() ? 1 : 0,
                "port.up",
                one -> one.status().portUp() ? 1 : 0,
                "schedule.ok",
                one -> one.inputs().schedule().problem() == null ? 1 : 0,
                "telnet.clients",
                one -> telnet.clients(one.id()));
        Map<String, ToDoubleFunction<Transmitter>> counters = Map.of(
                "watchdog.trips", one -> (double) one.status().watchdogTrips(),
                "late.lines", one -> (double) one.lateLines(),
                "keyed.seconds", Transmitter::keyedSeconds,
                "sent.bytes", one -> (double) one.sent().codes(),
                "received.bytes", one -> (double) one.received().codes());
        Set<Transmitter> measured = new HashSet<>();
        transmitters.onChange(now -> {
            measured.stream().filter(one -> !now.contains(one)).forEach(one -> Meters.forget(registry, TAG, one.id()));
            measured.retainAll(now);
            now.stream().filter(measured::add).forEach(one -> {
                gauges.forEach((name, value) -> Gauge.builder(PREFIX + name, one, value)
                        .tag(TAG, one.id())
                        .register(registry));
                measureHouseRules(one, registry);
                if (one.config().keyer().has(Ability.CALLS)) {
                    Gauge.builder(
                                    PREFIX + "call.failures",
                                    one,
                                    machine -> Objects.requireNonNull(
                                                    machine.status().call())
                                            .failures())
                            .tag(TAG, one.id())
                            .register(registry);
                }
                counters.forEach((name, value) -> FunctionCounter.builder(PREFIX + name, one, value)
                        .tag(TAG, one.id())
                        .register(registry));
            });
        });
    }

    private static void measureHouseRules(Transmitter one, MeterRegistry registry) {
        for (Quiet.Reason reason : Quiet.Reason.values()) {
            Optional<Quiet.Reason> wanted = Optional.of(reason);
            Gauge.builder(
                            PREFIX + "quiet",
                            one,
                            it -> it.quiet().map(Quiet::reason).equals(wanted) ? 1 : 0)
                    .tags(TAG, one.id(), "reason", reason.toString())
                    .register(registry);
        }
        Gauge.builder(PREFIX + "quiet.until.seconds", one, it -> (double)
                        it.quiet().map(Quiet::until).orElse(Instant.EPOCH).getEpochSecond())
                .tag(TAG, one.id())
                .register(registry);
        Gauge.builder(PREFIX + "stories.today", one, it -> it.status().storiesToday())
                .tag(TAG, one.id())
                .register(registry);
    }
}
