package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ryry.input.BadInputException;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.Article;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final Duration LIMIT = Duration.ofMinutes(5);

    private final MockClock ticker = new MockClock();
    private final List<String> deadLetters = new ArrayList<>();
    private final AtomicInteger tries = new AtomicInteger();
    private int deadLetterOutages;
    private final Delivery delivery = new Delivery(
            new MovableClock(Instant.EPOCH),
            new SimpleMeterRegistry(SimpleConfig.DEFAULT, ticker),
            (record, reason) -> {
                if (deadLetterOutages-- > 0) {
                    throw new OutageException("Kafka is away");
                }
                deadLetters.add(reason);
            },
            Duration.ZERO);

    @Test
    void anOutageIsWaitedOutHoweverLongAndShowsMeanwhile() {
        List<String> shown = new ArrayList<>();

        deliver((article, written) -> {
            delivery.outage().ifPresent(shown::add);
            ticker.add(Duration.ofMinutes(1));
            assertThat(HealthChecks.stuck(delivery.longestAttempt(), 0, LIMIT)).isEmpty();
            if (tries.incrementAndGet() < 50) {
                throw new OutageException("S3 is away");
            }
            if (tries.get() < 100) {
                throw new IOException("No space left on device");
            }
        });

        assertThat(tries).hasValue(100);
        assertThat(shown).contains("S3 is away", "No space left on device");
        assertThat(delivery.outage()).isEmpty();
        assertThat(deadLetters).isEmpty();
    }

    @Test
    void badInputIsDeadLetteredAtOnceEvenThroughAnOutage() {
        deadLetterOutages = 10;

        deliver((article, written) -> {
            tries.incrementAndGet();
            throw new BadInputException("too wide");
        });

        assertThat(tries).hasValue(1);
        assertThat(deadLetters).containsExactly("too wide");
    }

    @Test
    void aFaultOfOursGetsThreeTriesAndThenStopsBlockingTheRest() {
        deliver((article, written) -> {
            tries.incrementAndGet();
            throw new IllegalStateException("bug");
        });

        assertThat(tries).hasValue(3);
        assertThat(deadLetters).containsExactly("failed 3 times: java.lang.IllegalStateException: bug");
    }

    @Test
    void aTombstoneIsDeadLettered() {
        delivery.deliver(
                new ConsumerRecord<>("t", 0, 0, null, null),
                Article.class,
                (article, written) -> tries.incrementAndGet());

        assertThat(tries).hasValue(0);
        assertThat(deadLetters).containsExactly("not a JSON object");
    }

    @Test
    void stoppingDuringAnOutageLeavesTheRecordUnacknowledged() {
        assertThatThrownBy(() -> deliver((article, written) -> {
                    delivery.stop();
                    throw new OutageException("S3 is away");
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(deadLetters).isEmpty();
    }

    @Test
    void aStuckRecordOrASilentConsumerFailsLiveness() {
        List<String> problems = new ArrayList<>();

        deliver((article, written) -> {
            ticker.add(Duration.ofMinutes(6));
            HealthChecks.stuck(delivery.longestAttempt(), 0, LIMIT).ifPresent(problems::add);
        });

        assertThat(problems).containsExactly("one record has been in work for 360 s");
        assertThat(HealthChecks.stuck(delivery.longestAttempt(), 1, LIMIT)).isEmpty();
        assertThat(HealthChecks.stuck(Duration.ZERO, 301, LIMIT)).contains("the consumer has not polled for 301 s");
    }

    private void deliver(Stage.Handler<Article> handler) {
        delivery.deliver(
                new ConsumerRecord<>("t", 0, 0, null, "{\"title\": \"Sample\"}".getBytes(UTF_8)),
                Article.class,
                handler);
    }
}
