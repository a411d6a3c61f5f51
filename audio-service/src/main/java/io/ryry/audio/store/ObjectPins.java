package io.ryry.audio.store;

import io.ryry.wire.Json;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The objects that are being read, which no instance may remove. Each instance tells the others of its own in a lease,
 * which runs out if the instance dies.
 */
public final class ObjectPins {
    private static final Duration LEASE = Duration.ofMinutes(10);
    private static final Duration RENEWAL = Duration.ofMinutes(1);

    private final Bucket bucket;
    private final Clock clock;
    private final String leaseKey = ObjectKeys.LEASES + UUID.randomUUID() + ".json";
    private final Set<Pin> held = ConcurrentHashMap.newKeySet();
    private Set<String> leased = Set.of();
    private Instant renewal = Instant.MIN;

    record Lease(int version, Instant until, Set<String> keys) {}

    /** Holds its objects until it is closed, which may be done twice. */
    public final class Pin implements AutoCloseable {
        private final Collection<String> keys;

        private Pin(Collection<String> keys) {
            this.keys = keys;
        }

        @Override
        public void close() {
            held.remove(this);
        }
    }

    public ObjectPins(Bucket bucket, Clock clock) {
        this.bucket = bucket;
        this.clock = clock;
    }

    public Pin pin(Collection<String> keys) {
        Pin pin = new Pin(keys);
        held.add(pin);
        return pin;
    }

    /** Brings this instance's lease up to date. It must run well within the grace that a sweep allows. */
    public synchronized void lease() {
        Set<String> keys = here();
        Instant now = clock.instant();
        if (keys.equals(leased) && (keys.isEmpty() || now.isBefore(renewal))) {
            return;
        }
        if (keys.isEmpty()) {
            bucket.delete(leaseKey);
        } else {
            bucket.put(leaseKey, StoredJson.TYPE, Json.bytes(new Lease(StoredJson.VERSION, now.plus(LEASE), keys)));
        }
        leased = keys;
        renewal = now.plus(RENEWAL);
    }

    /** The keys held by any instance. Leases that have run out are removed. */
    public Set<String> everywhere() {
        Set<String> keys = here();
        bucket.list(ObjectKeys.LEASES, entry -> {
            Instant now = clock.instant();
            if (!entry.key().endsWith(".json")) {
                // The server's own file for an upload, which it leaves behind if it is killed.
                if (entry.modified().plus(LEASE).isBefore(now)) {
                    bucket.delete(entry.key());
                }
            } else if (!entry.key().equals(leaseKey)) {
                StoredJson.read(bucket, entry.key(), Lease.class).ifPresent(lease -> {
                    if (lease.until().isAfter(now)) {
                        keys.addAll(lease.keys());
                    } else {
                        bucket.delete(entry.key());
                    }
                });
            }
        });
        return keys;
    }

    private Set<String> here() {
        Set<String> keys = new HashSet<>();
        held.forEach(pin -> keys.addAll(pin.keys));
        return keys;
    }
}
