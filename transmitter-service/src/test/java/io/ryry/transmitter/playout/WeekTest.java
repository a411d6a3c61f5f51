package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort.Span;
import io.ryry.transmitter.Frames;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A week with more news than fits, over each of the year's changes of the clock. */
class WeekTest {
    private static final double WEEK = 7 * 86_400;
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");

    @ParameterizedTest
    @CsvSource({"2027-03-10T18:00:30Z, amateur, 600, 60", "2027-11-03T17:00:30Z, hourly, 3600, 100"})
    void everyEntryIsOnTimeAndIdentificationIsNeverOverdue(
            Instant start, String preset, double interval, int duty, @TempDir Path folder) {
        String settings = "identify: {preset: " + preset + ", by: rts}, max-queue: 1h, duty-cycle: " + duty;
        try (Bench bench = new Bench(folder, settings, start)) {
            bench.housekeepingPeriod = 600;
            bench.file("header.txt", "RYRYRYRY\n");
            bench.file("short.txt", Frames.lines("short", 3));
            bench.file("long.txt", Frames.lines("long", 24));
            bench.file("fast.txt", Frames.lines("fast", 10));
            bench.schedule("""
                    hourly :00 short.txt
                    daily 01:40 long.txt
                    daily 02:20 long.txt
                    daily 06:30 long.txt
                    $B75
                    fast.txt
                    """);
            Random random = new Random(1);
            bench.time.every(
                    300,
                    () -> bench.news(
                            "N" + (int) bench.time.seconds(),
                            random.nextInt(9) == 0 ? Priority.URGENT : Priority.ROUTINE,
                            5 + random.nextInt(60)));

            bench.run(WEEK);

            List<AsRun> entries = bench.log(AsRun.Kind.SCHEDULE);
            assertThat(entries).hasSize(7 * 24 + 7 * 4).allSatisfy(row -> {
                assertThat(row.outcome()).isEqualTo(AsRun.Outcome.SENT);
                // The UART's 45 baud is 1 % slow, which delays the one entry that has no time of its own.
                assertThat(row.lateSeconds())
                        .as(row.toString())
                        .isCloseTo(0, within(row.title().equals("fast.txt") ? 3 : 0.01));
            });
            assertThat(entries)
                    .filteredOn(
                            row -> LocalTime.ofInstant(row.planned(), CHICAGO).equals(LocalTime.of(6, 30)))
                    .hasSize(7);
            assertThat(bench.log(AsRun.Kind.NEWS))
                    .extracting(AsRun::outcome)
                    .contains(AsRun.Outcome.SENT, AsRun.Outcome.DROPPED);
            assertThat(bench.transmitter.status().watchdogTrips()).isZero();
            assertThat(bench.port().unbracketed).isZero();

            List<Span> keyed = bench.port().spans(Wire.DTR).stream()
                    .map(span -> new Span(span.from(), Math.min(span.to(), WEEK)))
                    .toList();
            assertThat(keyed).allMatch(span -> span.length() <= 600);
            assertThat(keyed.stream().mapToDouble(Span::length).sum() / WEEK).isGreaterThan(0.8 * duty / 100);
            assertThat(busiestWindow(keyed, 1200)).isLessThanOrEqualTo(12 * duty + 1e-6);
            assertThat(longestUnidentified(keyed, bench.port().spans(Wire.RTS))).isBetween(interval / 2, interval);
        }
    }

    static double busiestWindow(List<Span> keyed, double window) {
        double busiest = 0;
        for (int last = 0; last < keyed.size(); last++) {
            double from = keyed.get(last).to() - window;
            double sum = 0;
            for (int i = last; i >= 0 && keyed.get(i).to() > from; i--) {
                sum += keyed.get(i).to() - Math.max(from, keyed.get(i).from());
            }
            busiest = Math.max(busiest, sum);
        }
        return busiest;
    }

    /** From the wires alone: the longest time from being on the air to the end of the next call sign. */
    private static double longestUnidentified(List<Span> keyed, List<Span> morse) {
        double longest = 0;
        double identified = 0;
        int next = 0;
        for (int i = 0; i <= morse.size(); i++) {
            if (i >= morse.size() - 1 || morse.get(i + 1).from() - morse.get(i).to() > 0.6) {
                double end = i == morse.size() ? WEEK : morse.get(i).to();
                // The gap after the last letter and the tail belong to the call sign.
                while (next < keyed.size() - 1 && keyed.get(next).to() < identified + 1) {
                    next++;
                }
                longest = Math.max(
                        longest, end - Math.max(identified, keyed.get(next).from()));
                identified = end;
            }
        }
        return longest;
    }
}
