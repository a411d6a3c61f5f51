package io.ryry.schedule;

import static io.ryry.schedule.Item.Status.INVALID;
import static io.ryry.schedule.Item.Status.MISSING;
import static io.ryry.schedule.Item.Status.OK;
import static io.ryry.schedule.Item.Status.OVERLAP;
import static io.ryry.schedule.Item.Status.PAST;
import static io.ryry.schedule.Station.starts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.TooLargeException;
import io.ryry.teletype.Alphabet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RttyAppScheduleTest {
    @TempDir
    Path temp;

    private Path folder;
    private Station station;

    @BeforeEach
    void fillFolder() {
        folder = temp.resolve("schedule");
        station = new Station(folder);
    }

    @Test
    void chainsBareNamesByAirTimeAtTheSpeedInForce() {
        List<Item> items = station.plan(
                "// sample",
                "a.txt",
                "$b50 slower? no, faster",
                "",
                "b.txt//glued",
                "1/4/2027 8:00:00 a.txt // 8",
                "b.txt");

        assertThat(starts(items))
                .containsExactly(
                        "2027-01-04T12:00:10Z",
                        "2027-01-04T12:00:26.502Z",
                        "2027-01-04T12:00:26.502Z",
                        "2027-01-04T13:00:00Z",
                        "2027-01-04T13:00:15Z");
        assertThat(items).extracting(Item::line).containsExactly(2, 3, 5, 6, 7);
        assertThat(items).extracting(Item::timed).containsExactly(false, false, false, true, false);
        assertThat(items).extracting(Item::status).containsOnly(OK);
    }

    @Test
    void startsInBaudotAtSixtyWordsWithTheTransmittersAlphabetAndTones() {
        List<Item> items = new Station(folder, Map.of("alphabet", "weather", "baud", 75, "shift", 850, "stop", 1.42))
                .plan("a.txt", "$Telex", "$MILITARY", "$ascii", "$B110.0", "$COM3", "$ita#2", "$B45");

        assertThat(items)
                .extracting(item -> item.format().page().alphabet() + " "
                        + item.format().signal().baud() + " "
                        + item.format().signal().stopBits() + " " + item.comPort())
                .containsExactly(
                        "WEATHER 45.45 1.42 0",
                        "ITA2 45.45 1.42 0",
                        "US 45.45 1.42 0",
                        "ASCII 45.45 2.0 0",
                        "ASCII 110.0 2.0 0",
                        "ASCII 110.0 2.0 3",
                        "ITA2 110.0 1.42 3",
                        "ITA2 45.45 1.42 3");
        assertThat(items).allMatch(item -> item.format().signal().spaceHz() == 2975);
    }

    @Test
    void aSitorChannelStartsInItsOwnModeAndLeavesItForASpeedOnTheSameTones() {
        List<Item> items =
                new Station(folder, Map.of("mode", "sitor-b")).plan("a.txt", "$MILITARY", "$B50", "$sitor", "$ASCII");

        assertThat(items)
                .extracting(item -> item.format().signal().mode() + " "
                        + item.format().page().alphabet() + " "
                        + item.format().signal().baud())
                .containsExactly(
                        "SITOR_B ITA2 100.0",
                        "SITOR_B US 100.0",
                        "RTTY US 50.0",
                        "SITOR_B ITA2 100.0",
                        "ASCII ASCII 100.0");
        assertThat(items).allMatch(item -> item.format().signal().markHz() == 1785);
    }

    @Test
    void startsInBaudotOnAMorseChannelToo() {
        assertThat(new Station(folder, Map.of("mode", "cw"))
                        .plan("a.txt")
                        .get(0)
                        .format()
                        .page()
                        .alphabet())
                .isEqualTo(Alphabet.US);
    }

    @Test
    void dropsThePastButObeysItsCommands() {
        List<Item> items = station.plan("01/01/2000 00:00:00 $B50", "gone.txt", "01/04/2027 06:59:50 a.txt", "b.txt");

        assertThat(items).extracting(Item::status).containsExactly(PAST, PAST, PAST, OK);
        assertThat(starts(items)).endsWith("2027-01-04T12:00:05Z");
    }

    @Test
    void keepsTheWrittenOrderAndFlagsOverlapsAndMissingFiles() {
        List<Item> items = station.plan(
                "$B50",
                "01/04/2027 09:00:00 a.txt",
                "01/04/2027 08:00:00 b.txt",
                "gone.txt",
                "a.txt",
                "01/04/2027 09:00:45 b.txt");

        assertThat(items).extracting(Item::status).containsExactly(OK, OK, OVERLAP, MISSING, OK, OK);
        assertThat(items.get(2).earliest()).hasToString("2027-01-04T14:00:15Z");
        assertThat(items.get(2).problem()).isEqualTo("starts 1h15s late, when line 2 has ended");
        assertThat(items.get(4).start()).hasToString("2027-01-04T14:00:30Z");
    }

    @Test
    void putsHeaderAndFooterRoundEachFileAndCountsTheirTime() {
        Station.write(folder.resolve("HEADER.TXT"), "zczc\7");
        Station.write(folder.resolve("footer.txt"), "nnnn\r\n");
        Item item = station.plan("$B50", "a.txt").get(1);

        assertThat(item.page().text()).startsWith("ZCZC\7\nAAA").endsWith("A\nNNNN\n");
        assertThat(item.lines()).hasSize(4);
        assertThat(item.end()).isEqualTo(item.start().plusMillis((10 + 100 + 8) * 150));
    }

    @Test
    void findsNamesWithEitherSlashInAnyCase() {
        Station.write(folder.resolve("News/Late Item.TXT"), "x");
        Station.write(folder.resolve("News/One.TXT"), "x");

        assertThat(station.plan("news\\one.txt", "NEWS/ONE.txt", ".\\news\\..\\A.TXT", "\"news/late item.txt\""))
                .extracting(Item::status)
                .containsExactly(OK, OK, OK, OK);
    }

    @Test
    void neverReadsOutsideTheFolder() throws IOException {
        Path outside = temp.resolve("outside.txt");
        Station.write(outside, "private");
        Files.createSymbolicLink(folder.resolve("link.txt"), outside);
        Files.createSymbolicLink(folder.resolve("up"), temp);
        Files.createSymbolicLink(folder.resolve("loose.txt"), temp.resolve("new.txt"));

        assertThat(station.plan(
                        "..\\outside.txt", outside.toString(), "C:\\a.txt", "LINK.txt", "up/outside.txt", "loose.txt"))
                .hasSize(6)
                .allMatch(item -> item.status() == INVALID && item.lines().isEmpty());
    }

    @Test
    void refusesANameThatFitsTwoFilesAFolderAndAnOversizedFile() {
        Station.write(folder.resolve("dir/xy.txt"), "x");
        Station.write(folder.resolve("dir/XY.txt"), "x".repeat(Schedule.MAX_FILE_BYTES + 1));

        assertThat(station.plan("dir/xy.txt", "dir/Xy.txt", "dir", "dir/XY.txt"))
                .extracting(Item::status)
                .containsExactly(OK, INVALID, INVALID, INVALID);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13/01/2027 08:00:00 a.txt | the month first
            02/30/2027 08:00:00 a.txt | is not a date
            01/05/27 08:00:00 a.txt   | mm/dd/yyyy
            01/05/2027 24:00:00 a.txt | is not a time
            01/05/2027 a.txt          | is not a time
            01/05/2027 08:00:00       | no name
            08:00:00 a.txt            | needs a date
            dayly 08:00 a.txt         | daily
            hourly 15:00 a.txt        | past the hour
            every 7m a.txt            | divides a day
            $B0                       | baud
            $COM9                     | $COM1 to $COM8
            $NEWS                     | needs a length
            """)
    void saysWhatIsWrongWithALine(String line, String reason) {
        Timeline timeline = station.planner().timeline(Schedule.parse("\n" + line), Station.NOW, Duration.ZERO);

        assertThat(timeline.errors())
                .singleElement()
                .asString()
                .startsWith("line 2: ")
                .contains(reason);
        assertThat(timeline.onAir()).isEmpty();
    }

    @Test
    void holdsBackWhatFollowsAnUnreadableTime() {
        assertThat(station.plan("01/32/2027 08:00:00 a.txt", "b.txt", "2027-01-05 8:00 PM a.txt"))
                .extracting(item -> item.status() == OK ? item.start().toString() : item.status())
                .containsExactly(INVALID, INVALID, "2027-01-06T01:00:00Z");
    }

    @Test
    void countsTheLinesOfAFileOnceForEachFormatThatItIsSetIn() {
        Station.write(station.folder().resolve("long.txt"), "\n".repeat(200_000));

        assertThat(station.plan("long.txt", "long.txt", "$B50", "long.txt", "$B75", "long.txt"))
                .filteredOn(item -> item.kind() == Item.Kind.FILE)
                .extracting(Item::status)
                .containsExactly(OK, OK, OK, INVALID);
    }

    @Test
    void refusesAScheduleOrTimelineBeyondItsLimit() {
        assertThatThrownBy(() -> Schedule.parse("a\n".repeat(20_001))).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> station.plan(Station.NOW, Duration.ofDays(100), "every 1m a.txt"))
                .isInstanceOf(TooLargeException.class);
    }
}
