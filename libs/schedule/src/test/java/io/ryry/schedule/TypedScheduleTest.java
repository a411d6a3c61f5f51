package io.ryry.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules as people type them. */
class TypedScheduleTest {
    private Station station;

    @BeforeEach
    void fillFolder(@TempDir Path folder) {
        station = new Station(folder);
        Station.write(folder.resolve("late news.txt"), "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daily 0630 a.txt                  | daily 06:30 a.txt
            daily 6.30 a.txt                  | daily 06:30 a.txt
            Daily at 6h30 a.txt               | daily 06:30 a.txt
            every day 06:30 Uhr a.txt         | daily 06:30 a.txt
            daily 7:00pm a.txt                | daily 19:00 a.txt
            daily 7 p.m. a.txt                | daily 19:00 a.txt
            daily 12am a.txt                  | daily 00:00 a.txt
            daily noon a.txt                  | daily 12:00 a.txt
            mon - fri 09:00 a.txt             | mon-fri 09:00 a.txt
            Mon.–Fri. 09:00 a.txt             | mon-fri 09:00 a.txt
            Monday to Friday 9am a.txt        | mon-fri 09:00 a.txt
            weekdays 09:00 a.txt              | mon-fri 09:00 a.txt
            sat, sun 10:00 a.txt              | sat,sun 10:00 a.txt
            Saturdays and Sundays 1000 a.txt  | sat,sun 10:00 a.txt
            every tues/thurs at 10:00 a.txt   | tue,thu 10:00 a.txt
            every 20 min a.txt                | every 20m a.txt
            every 1 hour 30 minutes a.txt     | every 90m a.txt
            every hour a.txt                  | hourly :00 a.txt
            hourly at xx:15 a.txt             | hourly :15 a.txt
            2027-01-05T19:00 a.txt            | 01/05/2027 19:00:00 a.txt
            2027-01-05, 19:00 a.txt           | 01/05/2027 19:00:00 a.txt
            2027/1/5 7:00PM a.txt             | 01/05/2027 19:00:00 a.txt
            daily 06:30 $NEWS 20 min          | daily 06:30 $NEWS 20m
            daily 06:30 “late news.txt”       | daily 06:30 "late news.txt"
            """)
    void anotherSpellingMeansTheSame(String typed, String usual) {
        assertThat(week(typed)).isEqualTo(week(usual)).isNotEmpty().allMatch(item -> item.startsWith("OK"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daily 11:00 UTC a.txt     | leave out "UTC", and write the time as it is in the station's time zone
            01/05/2027 11:00 EST a.txt | leave out "EST"
            daily 1100Z a.txt         | in the station's time zone
            daily 2530 a.txt          | "2530" is not a time
            daily 6,30 a.txt          | "6,30" is not a time
            daily 7 a.txt             | "7" is not a time
            daily 13:00am a.txt       | is not a time
            daily a.txt               | "daily" needs a time
            daily 06:30 18:30 a.txt   | give "18:30" a line of its own
            0630 a.txt                | needs a date
            dialy 0630 a.txt          | "dialy" is not a date, daily
            mon - fry 09:00 a.txt     | "mon - fry" is not a date, daily, hourly, or days
            March 1 2027 09:00 a.txt  | is not a date
            hourly 15 a.txt           | past the hour, such as :15
            every 20 a.txt            | such as 20m
            daily 06:30 sharp a.txt   | only a time may stand before "a.txt"
            daily 06:30 late news.txt | put a name with spaces in double quotes
            daily 06:30 a             | did you mean "a.txt"?
            NEWS 20m                  | a command starts with $
            $B45,45                   | needs a decimal point: $B45.45
            """)
    void aSlipIsAnsweredWithItsLineAndItsMend(String typed, String mend) {
        Timeline timeline = station.planner().timeline(Schedule.parse("\n" + typed), Station.NOW, Duration.ZERO);

        assertThat(timeline.items()).singleElement().satisfies(item -> {
            assertThat(item.line()).isEqualTo(2);
            assertThat(item.problem()).contains(mend);
        });
        assertThat(timeline.onAir()).isEmpty();
    }

    @Test
    void aFileThatIsNamedLikePartOfATimeIsStillSent() {
        List.of("monday", "UTC", "1200")
                .forEach(name -> Station.write(station.folder().resolve(name), "x"));

        assertThat(station.plan("monday 0630 a.txt", "1200 a.txt", "01/05/2027 11:00 UTC a.txt"))
                .extracting(item -> item.status() + " " + item.name())
                .containsExactly("OK monday", "OK 1200", "OK UTC");
    }

    @Test
    void anEncodingThatCannotBeToldMattersOnlyInANameOrAText() throws IOException {
        Files.write(station.folder().resolve("b.txt"), "снег".getBytes("windows-1251"));
        Path file =
                Files.write(station.folder().resolve("s.lst"), "a.txt // снег\nснег\nb.txt".getBytes("windows-1251"));

        List<Item> items = station.planner()
                .timeline(Schedule.read(file), Station.NOW, Duration.ZERO)
                .items();

        assertThat(items)
                .extracting(Item::status)
                .containsExactly(Item.Status.OK, Item.Status.MISSING, Item.Status.INVALID);
        assertThat(items.subList(1, 3))
                .allSatisfy(item -> assertThat(item.problem()).contains("encoding", "save it as UTF-8"));
    }

    private List<String> week(String line) {
        return station.plan(Station.NOW, Duration.ofDays(7), line).stream()
                .map(item -> item.status() + " " + item.start() + " " + item.end() + " " + item.name())
                .toList();
    }
}
