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
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A printer's week over each change of the clocks, with a story every half hour and crashes in the middle of stories. */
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
            bench.housekeepingPeriod = 600;
            bench.oversleep = 29;
            List<Instant> flashes = new ArrayList<>();
            bench.time.every(
                    1800, () -> bench.receive(story(id(bench)).source("wire").published(bench.time.now()), 2));
            bench.time.every(5 * 3600 + 77, () -> {
                flashes.add(bench.time.now());
                bench.news("F" + id(bench), Priority.FLASH, 1);
            });
            Random random = new Random(1);
            while (bench.time.seconds() < WEEK - 86_400) {
                bench.run(random.nextInt(12 * 3600));
                while (!bench.transmitter.line().sequencer().keyed()) {
                    bench.run(1);
                }
                bench.crashIn(4);
            }
            bench.run(WEEK - bench.time.seconds());

            List<AsRun> sent = bench.log(AsRun.Kind.NEWS).stream()
                    .filter(row -> row.outcome() == AsRun.Outcome.SENT)
                    .toList();
            List<AsRun> woke = sent.stream()
                    .filter(row -> row.priority() == Priority.FLASH)
                    .toList();
            assertThat(woke).hasSameSizeAs(flashes).hasSize(33);
            for (int i = 0; i < woke.size(); i++) {
                assertThat(woke.get(i).started())
                        .isBetween(flashes.get(i), flashes.get(i).plusSeconds(50));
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
                    assertThat(rows.get(i).started()).isBetween(due, due.plusSeconds(50));
                    assertThat(published).as("the freshest").isAfter(due.minusSeconds(1801));
                }
            });
            assertThat(bench.port().spans(Wire.RTS)).as("the motor").allSatisfy(span -> {
                Instant on = start.plusSeconds((long) span.from());
                assertThat(sent)
                        .anyMatch(row -> Duration.between(on, row.ended()).abs().toSeconds() < 90);
                assertThat(span.length()).isLessThan(120);
            });
        }
    }

    private static String id(Bench bench) {
        return String.valueOf(Math.round(bench.time.seconds()));
    }

    private static LocalDateTime local(Instant instant) {
        return LocalDateTime.ofInstant(instant, CHICAGO);
    }
}
