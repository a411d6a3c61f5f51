package io.ryry.service;

import io.micrometer.core.instrument.MeterRegistry;

/** The metrics of sources, channels and transmitters, which come and go with station.yaml. */
public final class Meters {
    private Meters() {}

    /** Removes all that have this tag. A gauge that stayed would go on reading what it was first given. */
    public static void forget(MeterRegistry registry, String tag, String value) {
        registry.getMeters().stream()
                .filter(meter -> value.equals(meter.getId().getTag(tag)))
                .forEach(registry::remove);
    }
}
