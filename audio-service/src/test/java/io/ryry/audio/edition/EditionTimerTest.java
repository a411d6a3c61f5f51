package io.ryry.audio.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTimerTest {
    @ParameterizedTest
    @CsvSource({
        "PT1H,    UTC,              2026-01-05T10:00:00Z, 2026-01-05T10:00:00Z",
        "PT1H,    Asia/Kolkata,     2026-01-05T10:10:00Z, 2026-01-05T09:30:00Z",
        "PT24H,   America/New_York, 2026-07-05T03:00:00Z, 2026-07-04T04:00:00Z",
        // The hour that autumn repeats has two cuts.
        "PT1H,    America/New_York, 2026-11-01T05:30:00Z, 2026-11-01T05:00:00Z",
        "PT1H,    America/New_York, 2026-11-01T06:30:00Z, 2026-11-01T06:00:00Z",
        // 02:30 does not exist on this day; its cut comes at 03:30.
        "PT2H30M, America/New_York, 2026-03-08T07:10:00Z, 2026-03-08T05:00:00Z",
        "PT2H30M, America/New_York, 2026-03-08T07:40:00Z, 2026-03-08T07:30:00Z",
    })
    void cutsFollowTheClockOnTheStationsWall(Duration every, ZoneId zone, Instant now, Instant lastCut) {
        assertThat(new EditionTimer(every, zone).slotAt(now)).isEqualTo(lastCut);
    }
}
