package io.ryry.transmitter.playout;

import static io.ryry.transmitter.playout.Bench.story;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.transmitter.Frames;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Arrivals, replacements, withdrawals, duplicates and restarts in any order, judged by the paper and the log. */
class AnyOrderTest {
    private static final int STORIES = 14;
    private static final int LINES = 3;

    @TempDir
    Path folder;

    /** The length of the paper at the moment when each article's withdrawal or replacement first arrived. */
    private final Map<String, Integer> endedAt = new HashMap<>();

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingStartsLateRepeatsOrVanishes(int seed) {
        Random random = new Random(seed);
        List<Article> messages = messages(random);
        try (Bench bench = new Bench(
                folder, "max-queue: 2m, identify: {every: off}, order: " + (seed % 4 == 0 ? "arrival" : "freshest"))) {
            bench.housekeepingPeriod = 100;
            double at = 0;
            for (Article message : messages) {
                at += random.nextInt(3) == 0 ? 0 : random.nextDouble() * 15;
                bench.time.in(at, () -> deliver(bench, message));
            }
            while (bench.time.seconds() < at + 300) {
                bench.run(random.nextInt(150));
                bench.restart();
            }

            String paper = bench.paper();
            for (int i = 0; i < STORIES; i++) {
                String id = "S" + i;
                List<AsRun> rows = bench.log(AsRun.Kind.NEWS).stream()
                        .filter(row -> row.articleId().equals(id))
                        .toList();
                List<String> printed = bench.lineNames().stream()
                        .filter(line -> line.startsWith(id + " "))
                        .toList();
                assertThat(rows).as("rows of %s", id).hasSize(1);
                assertThat(printed)
                        .as(id)
                        .isEqualTo(List.of(id + " 1", id + " 2", id + " 3")
                                .subList(0, rows.get(0).outcome() == AsRun.Outcome.SENT ? LINES : printed.size()));
                assertThat(rows.get(0).outcome() == AsRun.Outcome.SENT
                                || rows.get(0).reason() != null)
                        .isTrue();
                if (!printed.isEmpty() && endedAt.containsKey(id)) {
                    // The line that has been handed to the port may still be shifting when the message arrives.
                    assertThat(paper.lastIndexOf(printed.get(printed.size() - 1) + " SAMPLE"))
                            .as("last line of %s", id)
                            .isLessThanOrEqualTo(endedAt.get(id));
                }
            }
            assertThat(bench.transmitter.queue()).isEmpty();
        }
    }

    private void deliver(Bench bench, Article message) {
        message.replaces().forEach(old -> endedAt.putIfAbsent(old, bench.paper().length()));
        bench.receive(message, bench.time.now(), message.withdrawsOnly() ? "" : Frames.lines(message.id(), LINES));
    }

    private static List<Article> messages(Random random) {
        List<Article> messages = new ArrayList<>();
        for (int i = 0; i < STORIES; i++) {
            Article.Builder article = story("S" + i)
                    .source("feed" + random.nextInt(3))
                    .published(random.nextInt(4) == 0 ? null : Bench.NOON.minusSeconds(random.nextInt(9000)))
                    .priority(List.of(Priority.values()).get(random.nextInt(4)));
            if (i > 0 && random.nextInt(3) == 0) {
                article.replaces(List.of("S" + random.nextInt(i))).cancellation(random.nextInt(4) == 0);
            }
            messages.add(article.build());
            if (random.nextInt(5) == 0) {
                messages.add(Article.withdrawalOf("S" + i));
            }
        }
        List.copyOf(messages).stream().filter(any -> random.nextInt(3) == 0).forEach(messages::add);
        Collections.shuffle(messages, random);
        return messages;
    }
}
