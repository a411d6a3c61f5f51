package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sun, 01 Mar 2026 14:05:00 GMT",
                "Tue, 1 March 26 09:05 EST",
                "1 Mar 2026 19:35:00 +0530",
                "Sun, 01 Mar 2026 15:05:00 GMT+1",
                "2026-03-01T14:05:00.123Z",
                "2026-03-01T06:05:00-08:00",
                "2026-03-01 14:05",
                "2026/3/1 14:05:00",
                "Sun, Mar 1 2026 02:05:00 PM",
                "March 1st, 2026 9:05 a.m. EST",
                "Sun Mar 01 14:05:00 UTC 2026",
                "01.03.2026 15:05 CET",
                "So, 01 Mär 2026 16:05:00 MESZ",
                "1. März 2026, 15.05 Uhr (MEZ)",
                "01.03.2026 16:05 Uhr OEZ",
                "2 Mar 2026 00:35 ACDT",
                "1 Mar 2026 19:35 IST",
                "2026-03-01 15:05 Europe/Berlin",
                "March 1, 2026 9:05 AM ET",
                "1 Mar 2026 14:05 XYZ"
            })
    void readsTheFormsThatPublishersUse(String text) {
        assertThat(Dates.parse(text)).isEqualTo(Instant.parse("2026-03-01T14:05:00Z"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01/03/2026",
                "yesterday",
                "2026-02-30",
                "0001-01-01T00:00:00Z",
                "Thu, 01 Jan 1970 00:00:00 GMT",
                "date:now -383 seconds"
            })
    void whatIsAmbiguousOrImpossibleIsNoDate(String text) {
        assertThat(Dates.parse(text)).isNull();
    }
}
