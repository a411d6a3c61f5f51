package io.ryry.transmitter.house;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.config.Hours;
import io.ryry.wire.config.StationFile;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In Chicago the clocks skip from 02:00 to 03:00 on 14 March 2027, and show 01:00 to 02:00 twice on 7 November. */
class HoursCalendarTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-03-14 | 02:30-04:00                | 08:00 09:00
            2027-03-14 | 01:00-02:30                | 07:00 08:00
            2027-03-14 | [02:10-02:50, 03:30-04:00] | 08:30 09:00
            2027-03-14 | sat 22:00-06:00            | 04:00 11:00
            2027-11-07 | 01:30-02:00                | 06:30 08:00
            2027-11-07 | 00:30-01:30                | 05:30 06:30
            2027-11-07 | [03:00-05:00, 04:00-06:00] | 09:00 12:00
            """)
    void hoursBeginAndEndOnceByTheClockOnTheWall(LocalDate day, String hours, String inUtc) {
        HoursCalendar calendar = calendar(hours);
        List<String> changes = new ArrayList<>();
        for (int minute = 0; minute < 24 * 60; minute++) {
            Instant at = Instant.parse(day + "T00:00:00Z").plusSeconds(60L * minute);
            if (calendar.isOpen(at) != calendar.isOpen(at.minusMillis(1))) {
                changes.add(at.toString().substring(11, 16));
            }
        }
        assertThat(String.join(" ", changes)).isEqualTo(inUtc);
    }

    @Test
    void hoursThatTheClocksSkipComeAgainNextWeek() {
        assertThat(calendar("sun 02:10-02:50").opens(Instant.parse("2027-03-07T09:00:00Z")))
                .isEqualTo("2027-03-21T07:10:00Z");
    }

    @Test
    void midnightWithinUnbrokenHoursIsNoMorning() {
        Instant sunday = Instant.parse("2027-01-10T18:00:00Z");

        assertThat(calendar("sat-sun 00:00-24:00").lastOpened(sunday)).contains(Instant.parse("2027-01-09T06:00:00Z"));
        assertThat(calendar("00:00-00:00").lastOpened(sunday)).isEmpty();
    }

    private static HoursCalendar calendar(String written) {
        Hours hours = new StationFile(Map.of())
                .parse("transmitters: [{id: a, hours: " + written + "}]", "station.yaml", Path.of(""))
                .transmitters()
                .get(0)
                .house()
                .hours();
        return new HoursCalendar(hours, ZoneId.of("America/Chicago"));
    }
}
