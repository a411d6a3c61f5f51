package io.ryry.schedule;

import static io.ryry.schedule.Station.NOW;
import static io.ryry.schedule.Station.starts;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecurrenceTest {
    /** Midnight in New York before the clocks go forward at 02:00, and before they go back. */
    private static final Instant SPRING = Instant.parse("2027-03-14T05:00:00Z");

    private static final Instant AUTUMN = Instant.parse("2027-11-07T04:00:00Z");

    private Station station;

    @BeforeEach
    void fillFolder(@TempDir Path folder) {
        station = new Station(folder);
    }

    @Test
    void recursOnItsDaysAmongTheDatedEntries() {
        List<Item> items =
                station.plan(NOW, Duration.ofDays(6), "fri-mon,Wednesday 08:00 a.txt", "01/05/2027 08:00:00 b.txt");

        assertThat(items)
                .extracting(item -> item.start().toString().substring(8, 10) + item.name())
                .containsExactly("04a.txt", "05b.txt", "06a.txt", "08a.txt", "09a.txt");
    }

    @Test
    void showsTheNextOccurrenceEvenBeyondTheHorizon() {
        assertThat(starts(station.plan(NOW, Duration.ZERO, "sun 08:00:30 a.txt")))
                .containsExactly("2027-01-10T13:00:30Z");
    }

    @Test
    void keepsTheRestOfAChainThatIsUnderWay() {
        List<Item> items = station.plan(NOW, Duration.ZERO, "hourly :55 $news 10m", "a.txt");

        assertThat(items.get(0).kind()).isEqualTo(Item.Kind.NEWS);
        assertThat(starts(new Timeline(items).onAir()))
                .containsExactly("2027-01-04T12:05:00Z", "2027-01-04T12:55:00Z", "2027-01-04T13:05:00Z");
    }

    @Test
    void sendsADailyEntryOnceOnTheDaysWhenTheClocksChange() {
        assertThat(starts(station.plan(SPRING, Duration.ofDays(2), "daily 02:30 a.txt")))
                .containsExactly("2027-03-14T07:30:00Z", "2027-03-15T06:30:00Z");
        assertThat(starts(station.plan(AUTUMN, Duration.ofDays(2), "daily 01:30 a.txt")))
                .containsExactly("2027-11-07T05:30:00Z", "2027-11-08T06:30:00Z");
    }

    @Test
    void keepsTheBeatOfAShortPeriodThroughBothChanges() {
        for (Instant midnight : List.of(SPRING, AUTUMN)) {
            List<Item> items = station.plan(midnight, Duration.ofHours(5), "every 30m a.txt");

            assertThat(items).hasSize(11);
            for (int i = 0; i < items.size(); i++) {
                assertThat(items.get(i).start()).isEqualTo(midnight.plusSeconds(1800L * i));
            }
        }
    }

    @Test
    void letsNoTimeInTheSkippedHourDelayTheLinesAfterIt() {
        List<Item> items = station.plan("03/14/2027 02:30:00 a.txt", "03/14/2027 03:00:00 b.txt");

        assertThat(starts(items)).containsExactly("2027-03-14T07:00:00Z", "2027-03-14T07:30:00Z");
        assertThat(items).extracting(Item::status).containsOnly(Item.Status.OK);
    }

    @Test
    void readsTheRepeatedHourWrittenTwiceAsItsTwoRuns() {
        assertThat(starts(station.plan(
                        "11/07/2027 01:00:00 a.txt", "11/07/2027 01:30:00 b.txt",
                        "11/07/2027 01:00:00 a.txt", "11/07/2027 01:30:00 b.txt")))
                .containsExactly(
                        "2027-11-07T05:00:00Z", "2027-11-07T05:30:00Z", "2027-11-07T06:00:00Z", "2027-11-07T06:30:00Z");
    }

    @Test
    void givesAnOccurrenceOneKeyWheneverTheScheduleIsLoaded() {
        Map<String, Instant> startByKey = new HashMap<>();
        Map<Instant, String> keyByStart = new HashMap<>();
        for (int minutes = 0; minutes < 240; minutes += 7) {
            List<Item> items = station.plan(
                    AUTUMN.plusSeconds(60L * minutes),
                    Duration.ofHours(2),
                    "$B50",
                    "11/07/2027 01:30:00 a.txt",
                    "hourly :10 a.txt",
                    "a.txt");

            assertThat(items).extracting(Item::key).doesNotHaveDuplicates();
            for (Item item : items.stream().filter(each -> each.line() > 1).toList()) {
                assertThat(startByKey.computeIfAbsent(item.key(), key -> item.start()))
                        .isEqualTo(item.start());
                assertThat(keyByStart.computeIfAbsent(item.start(), start -> item.key()))
                        .isEqualTo(item.key());
            }
        }
        assertThat(startByKey.keySet())
                .filteredOn(key -> key.contains(":30:"))
                .containsExactly("2027-11-07T05:30:00Z a.txt 1");
    }

    @Test
    void keepsKeysOverEditsOfOtherLines() {
        String before =
                station.plan("01/04/2027 08:00:00 a.txt", "b.txt").get(1).key();

        assertThat(station.plan("// new", "01/04/2027 08:00:00 $B75", "a.txt", "a.txt", "B.TXT"))
                .last()
                .extracting(Item::key)
                .isEqualTo(before);
    }

    @Test
    void knowsABareFirstEntryByItsTextRatherThanItsTime() {
        String key = station.plan("a.txt").get(0).key();

        assertThat(station.plan(AUTUMN, Duration.ZERO, "a.txt").get(0).key()).isEqualTo(key);
        Station.write(station.folder().resolve("a.txt"), "a new bulletin");
        assertThat(station.plan("a.txt").get(0).key()).isNotEqualTo(key);
    }
}
