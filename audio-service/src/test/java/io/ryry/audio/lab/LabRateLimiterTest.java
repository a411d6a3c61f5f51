package io.ryry.audio.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.ryry.testkit.MovableClock;
import io.vertx.core.net.SocketAddress;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LabRateLimiterTest {
    private final MovableClock clock = new MovableClock(Instant.parse("2027-01-01T00:00:00Z"));
    private final LabRateLimiter rateLimiter = new LabRateLimiter(clock, 6);

    @Test
    void aClientGetsAMinutesWorthAtOnceAndThenOneAtATime() {
        assertThat(granted("a")).isEqualTo(6);
        assertThat(refusal("a").status).isEqualTo(429);
        assertThat(refusal("a"))
                .hasMessage("the lab takes 6 requests a minute, and fewer that are hard work; try again in 10 s");
        assertThat(granted("b")).isEqualTo(6);

        clock.advance(Duration.ofSeconds(10));
        assertThat(granted("a")).isEqualTo(1);
        clock.advance(Duration.ofDays(1));
        assertThat(granted("a")).isEqualTo(6);
    }

    @Test
    void aClockThatIsSetBackLocksNobodyOut() {
        granted("a");
        clock.advance(Duration.ofHours(-5));
        clock.advance(Duration.ofSeconds(refusal("a").seconds));

        assertThat(granted("a")).isEqualTo(1);
    }

    @Test
    void oneClientCannotTakeEveryPlace() {
        rateLimiter.take("a");
        rateLimiter.take("a");
        assertThat(refusal("a").status).isEqualTo(429);
        rateLimiter.take("b");
        assertThat(refusal("c").status).isEqualTo(503);

        rateLimiter.giveBack("a", Duration.ZERO);
        assertThat(granted("c")).isEqualTo(6);
    }

    @Test
    void hardWorkIsPaidForByTheClientAndThenByEveryone() {
        rateLimiter.take("a");
        rateLimiter.giveBack("a", Duration.ofSeconds(20));
        assertThat(refusal("a").seconds).isEqualTo(60);
        rateLimiter.take("b");
        rateLimiter.giveBack("b", Duration.ofSeconds(20));
        assertThat(refusal("c")).hasMessage("the lab is busy; try again in 20 s");

        clock.advance(Duration.ofSeconds(20));
        assertThat(granted("c")).isEqualTo(6);
    }

    @Test
    void onlySoManyClientsAreRemembered() {
        granted("a");
        for (int i = 0; i < LabRateLimiter.REMEMBERED_CLIENTS; i++) {
            rateLimiter.take("client " + i);
            rateLimiter.giveBack("client " + i, Duration.ZERO);
        }

        assertThat(granted("a")).isEqualTo(6);
    }

    @Test
    void anIpv6NetworkIsOneClient() {
        assertThat(client("2001:db8::1")).isEqualTo(client("2001:db8::5:6")).isNotEqualTo(client("2001:db8:0:1::1"));
        assertThat(client("192.0.2.1")).isNotEqualTo(client("192.0.2.2"));
        assertThat(client("::ffff:192.0.2.1")).isEqualTo(client("192.0.2.1"));
    }

    private static String client(String address) {
        return LabAdmission.client(SocketAddress.inetSocketAddress(1, address));
    }

    private int granted(String client) {
        int granted = 0;
        while (granted < 100 && refusal(client) == null) {
            rateLimiter.giveBack(client, Duration.ZERO);
            granted++;
        }
        return granted;
    }

    private LabRateLimiter.WaitException refusal(String client) {
        return catchThrowableOfType(LabRateLimiter.WaitException.class, () -> rateLimiter.take(client));
    }
}
