package io.ryry.transmitter.playout;

import static io.ryry.transmitter.playout.Bench.story;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A printer's week over each change of the clocks, with a story every ten minutes and a crash every few hours. */
class HouseWeekTest {
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");
    private static final String SETTINGS = "machine: printer, motor: rts, daily-limit: 10,"
            + " hours: [mon-fri 08:00-21:00, sat 20:00-04:00, sun 10:00-20:00]";
    private static final double WEEK = 7 * 86_400;

    @ParameterizedTest
    @CsvSource({"2027-03-10, 7", "2027-11-03, 9"})
    void hoursLimitAndWakingHoldAllWeek(LocalDate wednesday, int saturdayHours, @TempDir Path folder) {
        Instant start = wednesday.atStartOfDay(CHICAGO).toInstant();
        try (Bench bench = new Bench(folder, SETTINGS, start)) {
            bench.housekeepingPeriod = 60;
            bench.oversleep = 14;
            List<Instant> flashes = new ArrayList<>();
            bench.time.every(
                    600, () -> bench.receive(story(id(bench)).source("wire").published(bench.time.now()), 2));
            bench.time.every(5 * 3600 + 77, () -> {
                flashes.add(bench.time.now());
                bench.news("F" + id(bench), Priority.FLASH, 1);
            });
            Random random = new Random(1);
            bench.crashIn(8 * 3600 + 10);
            while (bench.time.seconds() < WEEK) {
                bench.crashIn(Math.min(WEEK - bench.time.seconds(), random.nextInt(8 * 3600)) + 1);
            }

            List<AsRun> sent = bench.log(AsRun.Kind.NEWS).stream()
                    .filter(row -> row.outcome() == AsRun.Outcome.SENT)
                    .toList();
            List<AsRun> woke = sent.stream()
                    .filter(row -> row.priority() == Priority.FLASH)
                    .toList();
            assertThat(woke).hasSameSizeAs(flashes).hasSize(33);
            for (int i = 0; i < woke.size(); i++) {
                assertThat(woke.get(i).started())
                        .isBetween(flashes.get(i), flashes.get(i).plusSeconds(30));
            }
            Map<LocalDate, List<AsRun>> days = sent.stream()
                    .filter(row -> row.priority() == Priority.ROUTINE)
                    .collect(
                            groupingBy(row -> local(row.started()).minusHours(5).toLocalDate()));
            assertThat(days).hasSize(7).allSatisfy((day, rows) -> {
                boolean saturday = day.getDayOfWeek() == DayOfWeek.SATURDAY;
                boolean sunday = day.getDayOfWeek() == DayOfWeek.SUNDAY;
                Instant opens = day.atTime(saturday ? 20 : sunday ? 10 : 8, 0)
                        .atZone(CHICAGO)
                        .toInstant();
                Duration apart = Duration.ofHours(saturday ? saturdayHours : sunday ? 10 : 13)
                        .dividedBy(10);
                assertThat(rows).hasSize(10);
                for (int i = 0; i < rows.size(); i++) {
                    Instant due = opens.plus(apart.multipliedBy(i));
                    Instant published =
                            start.plusSeconds(Long.parseLong(rows.get(i).articleId()));
                    assertThat(rows.get(i).started()).isBetween(due, due.plusSeconds(30));
                    assertThat(published).as("the freshest").isAfter(due.minusSeconds(601));
                }
            });
            assertThat(bench.port().spans(Wire.RTS)).as("the motor").allSatisfy(span -> {
                Instant on = start.plusSeconds((long) span.from());
                assertThat(sent)
                        .anyMatch(row -> Duration.between(on, row.ended()).abs().toSeconds() < 60);
                assertThat(span.length()).isLessThan(120);
            });
        }
    }

    /** The clocks skip from 02:00 to 03:00 on 14 March, and show 01:00 to 02:00 twice on 7 November. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-14, 02:30-04:00, 08:00, 09:00",
        "2027-03-14, 01:00-02:30, 07:00, 08:00",
        "2027-03-14, '[02:10-02:50, 03:30-04:00]', 08:30, 09:00",
        "2027-11-07, 01:30-02:00, 06:30, 08:00",
        "2027-11-07, 00:30-01:30, 05:30, 06:30"
    })
    void hoursWithinTheChangeBeginAndEndOnce(
            LocalDate day, String hours, LocalTime fromUtc, LocalTime toUtc, @TempDir Path folder) {
        ZoneId utc = ZoneId.of("UTC");
        try (Bench bench = new Bench(
                folder,
                "machine: printer, hours: " + hours,
                day.atTime(5, 10).atZone(utc).toInstant())) {
            bench.housekeepingPeriod = 30;
            bench.time.every(50, () -> bench.news(id(bench), 1));
            bench.run(5 * 3600);

            List<LocalTime> starts = bench.log(AsRun.Kind.NEWS).stream()
                    .map(row -> LocalTime.ofInstant(row.started(), utc))
                    .toList();
            assertThat(starts.get(0)).isBetween(fromUtc, fromUtc.plusSeconds(2));
            assertThat(starts.get(starts.size() - 1)).isBetween(toUtc.minusSeconds(51), toUtc.plusSeconds(1));
        }
    }

    private static String id(Bench bench) {
        return String.valueOf(Math.round(bench.time.seconds()));
    }

    private static LocalDateTime local(Instant instant) {
        return LocalDateTime.ofInstant(instant, CHICAGO);
    }
}
