package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchedulerControlTest {
    private static final Instant NOW = Instant.parse("2026-01-31T18:00:00Z");

    @Test
    void onlyAClockThatIsSetFarBackIsAStall() {
        assertThat(SchedulerControl.stall(Stream.of(null, NOW.minusSeconds(21_600), NOW.plusSeconds(30)), NOW))
                .isEmpty();
        assertThat(SchedulerControl.stall(Stream.of(null, NOW, NOW.plusSeconds(3600)), NOW)
                        .orElseThrow())
                .contains("set back from 2026-01-31T19:00:00Z");
    }
}
