package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionConfigTest {
    @Test
    void theDefaultsAreTenHourlyEditionsOf45Minutes() {
        assertThat(EditionConfig.from(Options.none()))
                .isEqualTo(new EditionConfig(
                        Duration.ofHours(1),
                        Duration.ofMinutes(45),
                        Duration.ofSeconds(10),
                        10,
                        Duration.ofDays(1),
                        2L << 30));
    }

    @Test
    void newsOutlastsTheWaitForADailyEdition() {
        assertThat(read("every", "24h").maxAge()).isEqualTo(Duration.ofDays(2));
    }

    @ParameterizedTest
    @CsvSource({"500MB, 500", "1.5 GB, 1536", "2g, 2048", "1GiB, 1024"})
    void storageIsWrittenWithAUnit(String text, long megabytes) {
        assertThat(read("storage", text).storageBytes()).isEqualTo(megabytes << 20);
    }

    @ParameterizedTest
    @CsvSource({
        "storage, 2000, such as 500MB",
        "storage, 2TB, 1TB",
        "max-age, 1h, between 2h",
        "keep, 0, between 1",
        "budget, 45, such as 30s"
    })
    void aBadValueIsRefusedByName(String key, String value, String hint) {
        assertThatThrownBy(() -> read(key, value))
                .isInstanceOf(BadOptionException.class)
                .hasMessageContainingAll(key, hint);
    }

    @Test
    void theLeadMustLeaveRoomForNews() {
        assertThatThrownBy(() -> EditionConfig.from(Options.of(Map.of("budget", "1m", "lead", "50s"))))
                .hasMessageContaining("longer than the lead");
    }

    private static EditionConfig read(String key, String value) {
        return EditionConfig.from(Options.of(Map.of(key, value)));
    }
}
